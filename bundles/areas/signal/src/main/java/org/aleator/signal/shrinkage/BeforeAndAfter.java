package org.aleator.signal.shrinkage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Unlisted;
import org.aleator.api.signal.Shrinkage;
import org.aleator.kernels.Vectors;
import org.aleator.signal.planes.Signals;

/**
 * A signal and its reconstruction. A series is printed, and an image is not. The change is the root
 * mean square.
 */
public record BeforeAndAfter(
    Optional<double[]> value,
    @Detail Optional<Matrix> image,
    int kept,
    int total,
    double rmsChange,
    @Detail Object original,
    @Detail Object coefficients,
    @Unlisted Matrix before,
    @Unlisted Shrinkage.Reconstruction after) {
  static BeforeAndAfter of(Matrix signal, Shrinkage.Reconstruction rebuilt) {
    Matrix y = rebuilt.signal();
    double[] change = y.plus(-1, signal).values();
    return new BeforeAndAfter(
        Optional.of(y.values()).filter(values -> y.rows() == 1),
        Optional.of(y).filter(image -> image.rows() > 1),
        (int) Arrays.stream(rebuilt.kept()).filter(c -> c != 0).count(),
        rebuilt.kept().length,
        Math.sqrt(Vectors.dot(change, change) / change.length),
        Signals.shown(signal),
        Signals.shown(rebuilt.coefficients()),
        signal,
        rebuilt);
  }

  Tables tables() {
    if (image.isPresent()) {
      return Tables.none()
          .detail("image", image.get())
          .detail("original", before)
          .detail("coefficients", after.coefficients())
          .main("image");
    }
    Table rows =
        Table.of(
            Column.of("original", before.values()),
            Column.of("value", after.signal().values()),
            Column.counting("row", 1, before.columns()));
    return Tables.none()
        .shown("rows", rows)
        .detail(
            "coefficients",
            () ->
                Table.of(
                    Column.of("coefficient", after.coefficients().values()),
                    Column.of("kept", after.kept())))
        .main("rows");
  }

  List<Figure.Panel> panels() {
    return image.isPresent()
        ? List.of(picture("Before", before), picture("After", image.get()))
        : List.of(
            Figure.Panel.of(
                "The series",
                "position",
                "value",
                Layers.line("before", -1, before.values()),
                Layers.line("after", 0, after.signal().values())));
  }

  /** Tiles are darker where greater, and a grey level is lighter. */
  private static Figure.Panel picture(String title, Matrix grey) {
    return Figure.Panel.of(
        title,
        "column",
        "row, from the last",
        Layers.tiles(Matrix.tabulate(grey.rows(), grey.columns(), (i, j) -> -grey.get(i, j))));
  }
}

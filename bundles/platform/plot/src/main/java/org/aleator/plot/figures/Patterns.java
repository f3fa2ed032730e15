package org.aleator.plot.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Figure.Panel;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Dendrograms, clusters' centres, scores and densities. */
@Component
@Algorithm(name = "patterns", summary = "Dendrograms, centres, scores and densities")
public final class Patterns implements Illustrator {
  private static final int MOST_JOINS = 100;

  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    return switch (command) {
      case "learning:cluster" ->
          Optional.of(Parts.rows(Parts.at(result, "merges")))
              .filter(merges -> !merges.isEmpty())
              .map(Patterns::dendrogram)
              .or(() -> centres(Parts.fields(result, "centers")));
      case "learning:pca" -> scores("component", result);
      case "learning:lda" -> scores("direction", result);
      case "learning:density" ->
          Optional.of(density(Parts.argument(result, "columns", "x"), result));
      default -> Optional.empty();
    };
  }

  private static Figure dendrogram(List<double[]> merges) {
    Tree tree = new Tree(merges);
    tree.place(merges.size());
    return Figure.of(
        merges.size() > MOST_JOINS ? "The last " + MOST_JOINS + " joins" : "Dendrogram",
        "leaf",
        "height",
        List.of(Layer.of(Mark.LINE, "", 0, tree.x.build().toArray(), tree.y.build().toArray())));
  }

  /**
   * Lays the joins out as brackets. A part is a row if negative, or else an earlier join, counted
   * from 1.
   */
  private static final class Tree {
    private final List<double[]> merges;
    private final DoubleStream.Builder x = DoubleStream.builder();
    private final DoubleStream.Builder y = DoubleStream.builder();
    private int leaves;

    Tree(List<double[]> merges) {
      this.merges = merges;
    }

    /** Draws a part, and gives the place and height of its top. */
    double[] place(int part) {
      if (part <= Math.max(0, merges.size() - MOST_JOINS)) {
        leaves++;
        return new double[] {leaves, 0};
      }
      double[] join = merges.get(part - 1);
      double[] left = place((int) join[0]);
      double[] right = place((int) join[1]);
      x.add(left[0]).add(left[0]).add(right[0]).add(right[0]).add(Double.NaN);
      y.add(left[1]).add(join[2]).add(join[2]).add(right[1]).add(Double.NaN);
      return new double[] {(left[0] + right[0]) / 2, join[2]};
    }
  }

  private static Optional<Figure> centres(Map<String, @Nullable Object> centres) {
    List<Layer> layers = new ArrayList<>();
    centres.forEach(
        (name, centre) -> {
          double[] y = Parts.numbers(centre);
          int colour = layers.size() / 2;
          layers.add(Parts.line("", colour, y));
          layers.add(Layer.of(Mark.POINTS, name, colour, Parts.counting(y.length), y));
        });
    return centres.values().stream()
        .filter(Fields.class::isInstance)
        .map(Fields.class::cast)
        .findFirst()
        .map(
            first ->
                new Figure(
                    1,
                    List.of(
                        new Panel(
                            "The clusters' centres",
                            "column",
                            "centre",
                            layers,
                            List.copyOf(first.asMap().keySet())))));
  }

  private static Optional<Figure> scores(String axis, Fields result) {
    List<double[]> rows = Parts.rows(Parts.at(result, "scores"));
    if (rows.isEmpty() || rows.get(0).length == 0) {
      return Optional.empty();
    }
    boolean plane = rows.get(0).length > 1;
    double[] x = rows.stream().mapToDouble(row -> row[0]).toArray();
    double[] y =
        plane ? rows.stream().mapToDouble(row -> row[1]).toArray() : Parts.counting(x.length);
    List<Layer> points =
        Parts.at(result, "labels") instanceof List<?> labels
            ? Parts.groups(x, y, labels.stream().map(String::valueOf).toList())
            : List.of(Layer.of(Mark.POINTS, "", 0, x, y));
    return Optional.of(Figure.of("Scores", axis + " 1", plane ? axis + " 2" : "row", points));
  }

  private static Figure density(String columns, Fields result) {
    double[] x = Parts.numbers(result, "curve", "x");
    double[] y = Parts.numbers(result, "curve", "y");
    double[] density = Parts.numbers(result, "curve", "density");
    return y.length == 0
        ? Figure.of("Density", columns, "density", List.of(Layer.of(Mark.LINE, "", 0, x, density)))
        : Figure.of(
            "Density of " + columns + ", darker where greater",
            "first column",
            "second column",
            List.of(new Layer(Mark.TILES, "", 0, x, y, density)));
  }
}

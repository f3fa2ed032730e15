package org.aleator.benchmarks;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Platform;
import org.aleator.api.regression.LinearFitter;
import org.aleator.api.regression.RegressionProblem;
import org.aleator.api.result.Fields;
import org.aleator.embed.Aleator;

/**
 * Times a command on a table that a peer wrote as raw doubles, a column at a time with y first.
 * Prints the least time and the numbers of a field. The arguments are the file, its rows, the
 * seconds to spend, the field's path, and the command. With no command it times the fitter alone on
 * a design that is ready, as lm.fit is given one.
 */
public final class FitTimes {
  private FitTimes() {}

  /** Runs it. */
  public static void main(String[] arguments) throws IOException {
    int rows = Integer.parseInt(arguments[1]);
    List<Column> columns = new ArrayList<>();
    try (FileChannel file = FileChannel.open(Path.of(arguments[0]))) {
      DoubleBuffer all =
          file.map(FileChannel.MapMode.READ_ONLY, 0, file.size())
              .order(ByteOrder.LITTLE_ENDIAN)
              .asDoubleBuffer();
      while (all.hasRemaining()) {
        double[] values = new double[rows];
        all.get(values);
        columns.add(Column.of(columns.isEmpty() ? "y" : "x" + columns.size(), values));
      }
    }
    List<String> words = List.of(arguments).subList(4, arguments.length);
    Arguments data = Arguments.of("data", Table.of(columns));
    RegressionProblem problem = words.isEmpty() ? withIntercept(columns) : null;
    Function<Run, Object> work =
        run ->
            problem == null
                ? run.call(words, data).answer()
                : run.use(LinearFitter.class).fit(problem, run);
    long end = System.nanoTime() + (long) (1e9 * Double.parseDouble(arguments[2]));
    double least = Double.POSITIVE_INFINITY;
    double[] answer;
    try (Platform platform = Aleator.start()) {
      do {
        long start = System.nanoTime();
        Object result = platform.run(work).answer();
        least = Math.min(least, (System.nanoTime() - start) / 1e9);
        answer = Fields.of(result).numbers((Object[]) arguments[3].split("/", -1));
      } while (System.nanoTime() < end);
    }
    System.out.println("[" + least + "," + Arrays.toString(answer) + "]");
  }

  private static RegressionProblem withIntercept(List<Column> columns) {
    double[][] design = columns.stream().map(Column::numbers).toArray(double[][]::new);
    double[] y = design[0];
    design[0] = new double[y.length];
    Arrays.fill(design[0], 1);
    return new RegressionProblem(design, y, design[0]);
  }
}

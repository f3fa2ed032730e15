package org.aleator.regression.selection;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.regression.design.DesignColumns;
import org.osgi.service.component.annotations.Component;

/** Visits every subset, each by one Gram-Schmidt step from its parent. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "exhaustive",
    summary = "The best subset of each size",
    advice = "For up to 25 columns")
public final class ExhaustiveSelection implements SubsetMethod {
  private static final int MOST = 25;

  @Override
  public List<Subset> select(double[][] columns, double[] response, int rows, Run run) {
    int p = columns.length;
    if (p > MOST) {
      throw new InputException(
          "An exhaustive search of "
              + p
              + " columns would fit 2^"
              + p
              + " models, which is too many: the limit is "
              + MOST
              + " columns. Use --method forward, backward or search, or regression:penalized.");
    }
    Tree tree =
        new Tree(
            Stream.generate(() -> Residualized.of(columns, response)).limit(p + 1L).toList(),
            DesignColumns.filled(p + 1, Double.POSITIVE_INFINITY),
            new int[p + 1],
            run);
    tree.visit(0, 0);
    return IntStream.rangeClosed(0, p)
        .filter(size -> Double.isFinite(tree.least[size]))
        .mapToObj(
            size ->
                new Subset(
                    IntStream.range(0, p).filter(j -> (tree.best[size] >> j & 1) == 1).toArray(),
                    tree.least[size]))
        .toList();
  }

  private record Tree(List<Residualized> levels, double[] least, int[] best, Run run) {
    void visit(int members, int from) {
      int size = Integer.bitCount(members);
      double rss = levels.get(size).rss();
      if (rss < least[size]) {
        least[size] = rss;
        best[size] = members;
      }
      if (from == 0 || from < least.length - 10) {
        run.checkpoint();
      }
      for (int j = from; j < least.length - 1; j++) {
        if (levels.get(size).takeOut(j, j + 1, levels.get(size + 1))) {
          visit(members | 1 << j, j + 1);
        }
      }
    }
  }
}

package org.aleator.regression.selection;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Hands the AIC of a subset to a combinatorial method. */
@Component
@Algorithm(
    name = "search",
    summary = "A combinatorial search on AIC",
    advice = "For many columns; --with search=NAME picks the method")
public final class SubsetSearch implements SubsetMethod {
  @Override
  public List<Subset> select(double[][] columns, double[] response, int rows, Run run) {
    if (columns.length >= rows - 1) {
      throw new InputException(
          "AIC needs more rows than columns. Use --method forward, or regression:penalized.");
    }
    Function<double[], int[]> members =
        bits -> IntStream.range(0, bits.length).filter(j -> bits[j] != 0).toArray();
    ToDoubleFunction<double[]> aic =
        bits ->
            rows
                    * Math.log(
                        Residualized.rss(columns, response, members.apply(bits))
                            + Double.MIN_NORMAL)
                + 2 * Vectors.sum(bits);
    Searcher.Found<double[]> found =
        run.use(Searcher.class)
            .search(run.use(SpaceFamily.class, "bits").of(columns.length, run), aic, run);
    if (!found.verdict().isOk()) {
      throw new InputException(
          "The search met no subset of independent columns. Use --method forward.");
    }
    int[] best = members.apply(found.state());
    return List.of(new Subset(best, Residualized.rss(columns, response, best)));
  }
}

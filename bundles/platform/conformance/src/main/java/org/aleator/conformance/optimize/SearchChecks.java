package org.aleator.conformance.optimize;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.osgi.service.component.annotations.Component;

/** A search matches a pattern of 24 bits. */
@Component
@Algorithm(name = "search", summary = "A pattern of bits")
public final class SearchChecks implements Conformance<Searcher> {
  @Override
  public Class<Searcher> kind() {
    return Searcher.class;
  }

  private static Searcher.Found<double[]> match(Searcher searcher, double offset, Run run) {
    return searcher.search(
        run.use(SpaceFamily.class, "bits").of(24, run),
        x -> offset + IntStream.range(0, 24).filter(i -> x[i] != i % 3 % 2).count(),
        run);
  }

  @Override
  public void check(Searcher searcher, Checks checks) {
    checks.known(
        "a pattern", run -> Checks.near("the mismatches", match(searcher, 0, run).cost(), 0, 0));
    checks.deterministic("same bits", run -> match(searcher, 0, run));
    checks.cancellable("cancelled", run -> match(searcher, 0, run));
    checks.refuses("always NaN", run -> match(searcher, Double.NaN, run));
  }
}

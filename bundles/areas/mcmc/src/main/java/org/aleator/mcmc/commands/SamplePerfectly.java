package org.aleator.mcmc.commands;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.mcmc.finite.CommunicatingClasses;
import org.aleator.mcmc.finite.CouplingFromThePast;
import org.aleator.mcmc.finite.TransitionMatrix;
import org.aleator.mcmc.lattice.LatticeField;
import org.aleator.mcmc.lattice.LatticeOptions;
import org.osgi.service.component.annotations.Component;

/** Exact draws from a stationary law. */
@Component
@Command(
    name = "mcmc:perfect",
    summary =
        "Draw exactly from the limit of a finite chain, or from the Ising model, by coupling from the past",
    example = "--matrix '[[0.5,0.5],[1,0]]' --n 1000 --seed 1")
public final class SamplePerfectly implements Operation<SamplePerfectly.Options> {
  public record Options(
      @Option("A transition matrix; without one, the law is the Ising model's")
          Optional<Matrix> matrix,
      LatticeOptions lattice,
      @Option(
              value = "The number of draws; by default 1000 states, or 100 lattices",
              min = 1,
              max = 100_000_000)
          Optional<Integer> n,
      @Option(
              value = "The most steps, or sweeps, to go back",
              byDefault = "1048576",
              min = 1,
              max = 1e15)
          long maxIterations) {}

  private record States(
      double[] estimate, double[] se, double meanStepsBack, @Detail double[] values) {}

  private record Spins(
      @Inline ErgodicAverages averages, double meanStepsBack, @Detail Matrix state) {}

  @Override
  public Object run(Options options, Run run) {
    return options.matrix().isPresent()
        ? finite(TransitionMatrix.of(options.matrix().get()), options, run)
        : ising(options, run);
  }

  private static States finite(TransitionMatrix chain, Options options, Run run) {
    CommunicatingClasses structure = new CommunicatingClasses(chain);
    List<int[]> closed = structure.closedClasses();
    if (closed.size() > 1 || structure.period(closed.get(0)) > 1) {
      throw new InputException(
          "The chain "
              + (closed.size() > 1 ? "has several recurrent classes" : "is periodic")
              + ", so chains from different states never meet.");
    }
    int n = options.n().orElse(1000);
    DoubleBuffer values = DoubleBuffer.allocate(n);
    double[] back = {0};
    run.replicate(
        n,
        (index, own) ->
            CouplingFromThePast.draw(CouplingFromThePast.of(chain), options.maxIterations(), own),
        draw -> {
          values.put(draw[0]);
          back[0] += draw[1];
        });
    double[] counts = new double[chain.size()];
    Arrays.stream(values.array()).forEach(state -> counts[(int) state - 1]++);
    double[] shares = Arrays.stream(counts).map(count -> count / n).toArray();
    return new States(
        shares,
        Arrays.stream(shares).map(p -> Math.sqrt(p * (1 - p) / n)).toArray(),
        back[0] / n,
        values.array());
  }

  private static Spins ising(Options options, Run run) {
    LatticeField lattice = options.lattice().lattice(Optional.empty());
    int n = options.n().orElse(100);
    Map<String, double[]> series = new LinkedHashMap<>();
    double[] last = new double[lattice.size()];
    double[] back = {0};
    AtomicInteger drawn = new AtomicInteger();
    run.replicate(
        n,
        (index, own) -> CouplingFromThePast.draw(lattice.extremes(), options.maxIterations(), own),
        draw -> {
          System.arraycopy(draw, 0, last, 0, last.length);
          back[0] += draw[last.length];
          int i = drawn.getAndIncrement();
          lattice
              .statistics(last)
              .forEach(
                  (name, value) -> series.computeIfAbsent(name, key -> new double[n])[i] = value);
        });
    series.remove("mean_square");
    return new Spins(ErgodicAverages.of(series, true, run), back[0] / n, lattice.picture(last));
  }
}

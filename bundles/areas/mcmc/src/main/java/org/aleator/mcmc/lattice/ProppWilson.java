package org.aleator.mcmc.lattice;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.PerfectSampler;
import org.aleator.api.mcmc.RandomField;
import org.aleator.mcmc.diagnostics.ErgodicAverages;
import org.aleator.mcmc.finite.CommunicatingClasses;
import org.aleator.mcmc.finite.CouplingFromThePast;
import org.aleator.mcmc.finite.TransitionMatrix;
import org.osgi.service.component.annotations.Component;

/**
 * Perfect draws by {@link CouplingFromThePast}: of all the states of a finite chain, or of the two
 * extreme lattices of spins.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "cftp",
    summary = "Coupling from the past",
    literature = "Propp and Wilson (1996)")
public final class ProppWilson implements PerfectSampler {
  @Override
  public StateDraws sample(Matrix transition, int n, long mostSteps, Run run) {
    requireDraws(n);
    TransitionMatrix chain = TransitionMatrix.of(transition);
    CommunicatingClasses structure = new CommunicatingClasses(chain);
    List<int[]> closed = structure.closedClasses();
    if (closed.size() > 1 || structure.period(closed.get(0)) > 1) {
      throw new InputException(
          "The chain "
              + (closed.size() > 1 ? "has several recurrent classes" : "is periodic")
              + ", so chains from different states never meet.");
    }

    DoubleBuffer values = DoubleBuffer.allocate(n);
    double[] back = {0};
    run.replicate(
        n,
        (index, own) -> CouplingFromThePast.draw(CouplingFromThePast.of(chain), mostSteps, own),
        draw -> {
          values.put(draw[0]);
          back[0] += draw[1];
        });
    double[] counts = new double[chain.size()];
    Arrays.stream(values.array()).forEach(state -> counts[(int) state - 1]++);
    double[] shares = Arrays.stream(counts).map(count -> count / n).toArray();
    return new StateDraws(
        shares,
        Arrays.stream(shares).map(p -> Math.sqrt(p * (1 - p) / n)).toArray(),
        back[0] / n,
        values.array());
  }

  @Override
  public SpinDraws sample(RandomField ising, int n, long mostSweeps, Run run) {
    requireDraws(n);
    LatticeField lattice = LatticeField.of(ising, run);

    Map<String, double[]> series = new LinkedHashMap<>();
    double[] last = new double[lattice.size()];
    double[] back = {0};
    AtomicInteger drawn = new AtomicInteger();
    run.replicate(
        n,
        (index, own) -> CouplingFromThePast.draw(lattice.extremes(), mostSweeps, own),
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
    return new SpinDraws(
        ErgodicAverages.of(series, true, run), back[0] / n, lattice.picture(last), series);
  }

  private static void requireDraws(int n) {
    if (n < 1) {
      throw new InputException("The number of draws must be positive, not " + n + ".");
    }
  }
}

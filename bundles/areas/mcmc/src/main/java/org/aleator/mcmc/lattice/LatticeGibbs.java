package org.aleator.mcmc.lattice;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.mcmc.FieldSampler;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.diagnostics.ErgodicAverages;
import org.osgi.service.component.annotations.Component;

/** Draws each site in turn from its law given its neighbours. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "gibbs",
    summary = "Gibbs sweeps, row by row",
    literature = "Geman and Geman (1984)")
public final class LatticeGibbs implements FieldSampler {

  @Override
  public Sweeps sample(Problem problem, Run run) {
    List<String> laws = List.of("ising", "gaussian");
    if (!laws.contains(problem.law())) {
      throw InputException.unknown("law", problem.law(), laws);
    }
    LatticeField lattice = LatticeField.of(problem.field(), run);
    boolean spins = problem.law().equals("ising");
    int most = Arrays.stream(lattice.neighbors()).mapToInt(around -> around.length).max().orElse(0);
    double reach = Math.abs(lattice.coupling()) * most;
    if (!spins
        && (reach > 1
            || (reach == 1
                && Arrays.stream(lattice.neighbors()).allMatch(around -> around.length == most)))) {
      throw new InputException(
          "With "
              + most
              + " neighbours, the size of --coupling must be under 1/"
              + most
              + " for the Gaussian field to be sure of a joint law.");
    }
    double[] x = new double[lattice.size()];
    double[] noise = new double[x.length];
    double[] means = new double[x.length];
    Map<String, double[]> series = new LinkedHashMap<>();
    for (int sweep = -problem.warmup(); sweep < problem.sweeps(); sweep++) {
      run.checkpoint();
      if (spins) {
        run.stream().uniforms(noise, x.length);
        lattice.sweepSpins(x, noise);
      } else {
        run.stream().normals(noise, x.length);
        lattice.sweepNormals(x, problem.sd(), noise);
      }
      int kept = sweep;
      if (kept >= 0) {
        Vectors.axpy(1.0 / problem.sweeps(), x, 0, means, 0, x.length);
        lattice
            .statistics(x)
            .forEach(
                (name, value) ->
                    series.computeIfAbsent(name, key -> new double[problem.sweeps()])[kept] =
                        value);
      }
    }
    series.remove(spins ? "mean_square" : "absolute_mean");
    return new Sweeps(
        ErgodicAverages.of(series, false, run),
        problem.sweeps(),
        lattice.picture(x),
        lattice.picture(means),
        series);
  }
}

package org.aleator.integrate.posterior;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.integrate.PosteriorDensity;
import org.aleator.api.integrate.PosteriorIntegrator;
import org.aleator.api.integrate.PosteriorSummary;
import org.aleator.api.integrate.PosteriorSummary.MarginalSummary;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.UnitIntervalMap;
import org.aleator.kernels.Digits;
import org.osgi.service.component.annotations.Component;

/** Sums the density over Gauss panels round its peak, and again over half as many for the error. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "gauss-grid",
    summary = "A product of Gauss rules round the peak",
    advice = "For up to three parameters")
public final class GaussGridPosterior implements PosteriorIntegrator {
  private static final double TOLERANCE = 1e-4;

  @Override
  public PosteriorSummary summarize(PosteriorDensity density, double level, Run run) {
    if (!(level > 0 && level < 1)) {
      throw new InputException("An interval's probability is between 0 and 1, not " + level + ".");
    }
    double[] lower = density.lower();
    double[] upper = density.upper();
    double[] start =
        density
            .start()
            .orElseGet(
                () ->
                    IntStream.range(0, lower.length)
                        .mapToDouble(i -> UnitIntervalMap.point(0.55, lower[i], upper[i]))
                        .toArray());
    MinimizationProblem loss =
        new MinimizationProblem(new Negated(density.logDensity()), start, lower, upper, List.of());
    List<ProductGaussGrid> lattices = ProductGaussGrid.of(density.logDensity(), loss, run);
    if (lattices.isEmpty()
        || lattices.get(0).marginals().stream()
            .anyMatch(marginal -> marginal.mean(x -> 1).isEmpty())) {
      return new PosteriorSummary(
          null,
          null,
          null,
          Map.of(),
          Verdict.undefined(
              "The density has no peak or no finite integral: it is improper, or NaN at the start. Check --lower, --upper and --start."));
    }
    return summarised(lattices, loss, density.names(), level, run);
  }

  private static PosteriorSummary summarised(
      List<ProductGaussGrid> lattices,
      MinimizationProblem loss,
      List<String> names,
      double level,
      Run run) {
    ProductGaussGrid lattice = lattices.get(0);
    Minimum peak =
        run.nested(
            own -> own.use(Minimizer.class).minimize(loss.from(lattice.highest()), own),
            warning -> {});
    Map<String, MarginalSummary> summaries = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      MarginalDensity marginal = lattice.marginals().get(i);
      Optional<Double> mean = marginal.mean(x -> x);
      Optional<Double> sd =
          mean.flatMap(m -> marginal.mean(x -> (x - m) * (x - m))).map(Math::sqrt);
      if (sd.isEmpty() || !peak.verdict().isOk()) {
        run.warn(
            sd.isEmpty()
                ? "The tails of "
                    + names.get(i)
                    + " are too heavy for a "
                    + (mean.isEmpty() ? "mean." : "standard deviation.")
                : "The density has no finite mode.");
      }
      summaries.put(
          names.get(i),
          new MarginalSummary(
              mean.orElse(null),
              sd.orElse(null),
              marginal.quantile(0.5),
              peak.verdict().isOk() ? peak.x()[i] : null,
              new Interval(
                  marginal.quantile((1 - level) / 2), marginal.quantile((1 + level) / 2))));
    }
    double error =
        Math.abs(lattice.logEvidence() - lattices.get(1).logEvidence())
            + Accuracy.ROUNDING * (1 + Math.abs(lattice.logEvidence()));
    return new PosteriorSummary(
        Math.exp(lattice.logEvidence()),
        lattice.logEvidence(),
        error,
        Collections.unmodifiableMap(summaries),
        lattice.unresolved().isPresent()
            ? Verdict.notConverged(
                "The density has another mode, near "
                    + Arrays.stream(lattice.unresolved().get())
                        .mapToObj(Digits::brief)
                        .collect(Collectors.joining(", "))
                    + ", that is too far away for one grid. Integrate round each mode with --lower and --upper.")
            : error <= TOLERANCE
                ? Verdict.OK
                : Verdict.notConverged(
                    "The density is too rough, or its variables too closely tied, for quadrature. Give any edge of its support as --lower or --upper, or use mcmc:sample."));
  }

  private record Negated(MultivariateFunction f) implements MultivariateFunction {
    @Override
    public double value(double[] x) {
      return -f.value(x);
    }

    @Override
    public double gradient(double[] x, double[] gradient) {
      double value = f.gradient(x, gradient);
      Arrays.setAll(gradient, i -> -gradient[i]);
      return -value;
    }

    @Override
    public void hessian(double[] x, double[] hessian) {
      f.hessian(x, hessian);
      Arrays.setAll(hessian, i -> -hessian[i]);
    }
  }
}

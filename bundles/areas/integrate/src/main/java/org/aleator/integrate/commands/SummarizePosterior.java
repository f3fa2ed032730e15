package org.aleator.integrate.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimizer;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.integrate.line.UnitIntervalMap;
import org.aleator.integrate.posterior.MarginalDensity;
import org.aleator.integrate.posterior.ProductGaussGrid;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Summarises a posterior of up to three parameters by quadrature. */
@Component
@Command(
    name = "integrate:posterior",
    summary = "Give the evidence and summaries of a posterior of up to three parameters",
    example = "--logdensity 'binomial_lpmf(7 | 10, p) + beta_lpdf(p | 2, 2)' --lower 0 --upper 1")
public final class SummarizePosterior implements Operation<SummarizePosterior.Options> {
  private static final double TOLERANCE = 1e-4;

  public record Options(
      @Option("The log of likelihood times prior; with --data, the log-likelihood of a row")
          String logdensity,
      @Option(value = "A log prior, added once", byDefault = "0") String prior,
      @Option(value = "The least values: one for all, or by name as s=0", byDefault = "-inf")
          String lower,
      @Option(value = "The greatest values, likewise", byDefault = "inf") String upper,
      @Option("Where to begin looking for the peak, as m=1,s=2") Optional<Point> start,
      @Option(
              value = "The probability of the central intervals",
              byDefault = "0.95",
              above = 0,
              below = 1)
          double level,
      @Option("A table whose columns the formula may name") Optional<Table> data,
      @Option("Constants, as a=1,b=2") Scope let) {}

  private record Summary(
      @Nullable Double mean,
      @Nullable Double sd,
      double median,
      @Nullable Double mode,
      Interval interval) {}

  private record Answer(
      @Nullable Double evidence,
      @Nullable Double logEvidence,
      @Nullable Double error,
      Map<String, Summary> parameters,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Language language = run.use(Language.class);
    language.formula(options.logdensity(), options.let(), run);
    Formula formula =
        IntegrateFormula.formula(
            "-(sum(" + options.logdensity() + ") + (" + options.prior() + "))",
            options.data(),
            options.let(),
            run);
    List<String> names = options.start().map(Point::names).orElse(formula.variables());
    BiFunction<String, String, double[]> bounds =
        (given, none) ->
            Limits.of("A bound", given, names, none).stream()
                .mapToDouble(text -> language.formula(text, options.let(), run).evaluate()[0])
                .toArray();
    double[] lower = bounds.apply(options.lower(), "-inf");
    double[] upper = bounds.apply(options.upper(), "inf");
    double[] start =
        options
            .start()
            .map(Point::values)
            .orElseGet(
                () ->
                    IntStream.range(0, lower.length)
                        .mapToDouble(i -> UnitIntervalMap.point(0.55, lower[i], upper[i]))
                        .toArray());
    MinimizationProblem loss =
        new MinimizationProblem(formula.function(names), start, lower, upper, List.of());
    List<ProductGaussGrid> lattices =
        ProductGaussGrid.of(x -> -loss.objective().value(x), loss, run);
    if (lattices.isEmpty()
        || lattices.get(0).marginals().stream()
            .anyMatch(marginal -> marginal.mean(x -> 1).isEmpty())) {
      return new Answer(
          null,
          null,
          null,
          Map.of(),
          Verdict.undefined(
              "The density has no peak or no finite integral: it is improper, or NaN at the start. Check --lower, --upper and --start."));
    }
    return summarised(lattices, loss, names, options.level(), run);
  }

  private static Answer summarised(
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
    Map<String, Summary> summaries = new LinkedHashMap<>();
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
          new Summary(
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
    return new Answer(
        Math.exp(lattice.logEvidence()),
        lattice.logEvidence(),
        error,
        summaries,
        error <= TOLERANCE
            ? Verdict.OK
            : Verdict.notConverged(
                "The density is too rough, or its variables too closely tied, for quadrature. Give any edge of its support as --lower or --upper, or use mcmc:sample."));
  }
}

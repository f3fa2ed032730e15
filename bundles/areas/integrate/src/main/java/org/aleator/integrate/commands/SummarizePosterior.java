package org.aleator.integrate.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.integrate.PosteriorDensity;
import org.aleator.api.integrate.PosteriorIntegrator;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.integrate.answers.PosteriorReport;
import org.osgi.service.component.annotations.Component;

/** Summarises a posterior of up to three parameters by quadrature. */
@Component
@Command(
    name = "integrate:posterior",
    summary = "Give the evidence and summaries of a posterior of up to three parameters",
    example = "--logdensity 'binomial_lpmf(7 | 10, p) + beta_lpdf(p | 2, 2)' --lower 0 --upper 1",
    parts = {"parameters", "posterior", "estimates"})
public final class SummarizePosterior implements Operation<SummarizePosterior.Options> {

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

  @Override
  public PosteriorReport run(Options options, Run run) {
    Language language = run.use(Language.class);
    language.formula(options.logdensity(), options.let(), run);
    Formula formula =
        IntegrateFormula.formula(
            "sum(" + options.logdensity() + ") + (" + options.prior() + ")",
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
    PosteriorDensity density =
        new PosteriorDensity(
            names, formula.function(names), lower, upper, options.start().map(Point::values));
    return new PosteriorReport(
        run.use(PosteriorIntegrator.class).summarize(density, options.level(), run),
        options.level());
  }
}

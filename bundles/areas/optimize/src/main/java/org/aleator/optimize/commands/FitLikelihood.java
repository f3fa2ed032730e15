package org.aleator.optimize.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.LikelihoodFit;
import org.aleator.api.optimize.LikelihoodFitter;
import org.aleator.api.optimize.LikelihoodInference;
import org.aleator.api.optimize.LikelihoodMaximizer;
import org.aleator.api.variates.Family;
import org.aleator.optimize.answers.LikelihoodReport;
import org.aleator.optimize.likelihood.CovarianceMethod;
import org.aleator.optimize.likelihood.FamilyLikelihood;
import org.osgi.service.component.annotations.Component;

/** Fits a model by maximum likelihood. */
@Component
@Command(
    name = "optimize:mle",
    summary = "Fit by maximum likelihood, with standard errors and intervals",
    example = "--data examples/data/patients.csv --dist gamma --columns days",
    parts = {"estimates", "covariance", "profiles", "trace"})
public final class FitLikelihood implements Operation<FitLikelihood.Options> {

  public record Options(
      @Option("The log-likelihood of a row, such as 'gamma_lpdf(days | a, b)'")
          Optional<String> loglik,
      @Option("A family to fit to one column instead, such as gamma") Optional<Named<Family>> dist,
      @Option(value = "That column", commas = true, usedWith = "dist") List<String> columns,
      VariableOptions variables,
      @Option("The method") LikelihoodMaximizer method,
      @Option(value = "The information that gives the standard errors", byDefault = "observed")
          CovarianceMethod se,
      @Option(value = "The confidence level", byDefault = "0.95", above = 0, below = 1)
          double level,
      @Option("Take the intervals from the profile likelihood") boolean profile,
      @Option("Print the iterates") boolean iterates,
      FormulaInputs inputs) {}

  private record Model(String loglik, VariableOptions variables) {}

  @Override
  public LikelihoodReport run(Options options, Run run) {
    if (options.loglik().isPresent() == options.dist().isPresent()) {
      throw new InputException(
          "Give either --loglik, the log-likelihood of a row, or --dist, the name of a family.");
    }
    Model model =
        options
            .loglik()
            .map(text -> new Model(text, options.variables()))
            .orElseGet(() -> ofFamily(options, run));
    Scope scope = options.inputs().scope(List.of(model.loglik()), run);
    Formula formula = run.use(Language.class).formula(model.loglik(), scope, run);
    List<String> names = model.variables().names(formula.variables());
    LikelihoodFitter fitter = run.use(LikelihoodFitter.class);
    LikelihoodFit fit =
        fitter.fit(
            fitter.model(model.loglik(), scope, model.variables().space(names, run), run),
            new LikelihoodInference(
                options.method(), options.se().label(), options.level(), options.profile()),
            run);
    return LikelihoodReport.of(fit, options.iterates(), run);
  }

  private static Model ofFamily(Options options, Run run) {
    Named<Family> family = options.dist().orElseThrow();
    Table table =
        options
            .inputs()
            .data()
            .orElseThrow(() -> new InputException("--dist needs --data."))
            .select(options.columns());
    if (table.names().size() != 1) {
      throw new InputException(
          "--dist fits one column. Pick it with --columns, from: "
              + String.join(", ", table.names())
              + ".");
    }
    FamilyLikelihood likelihood =
        new FamilyLikelihood(family.name(), family.algorithm(), table.complete(table.names(), run));
    VariableOptions given = options.variables();
    return new Model(
        likelihood.loglik(),
        new VariableOptions(
            Optional.of(given.start().orElseGet(likelihood::start)),
            Optional.of(given.lower().orElse(likelihood.lower().toString())),
            Optional.of(given.upper().orElse(likelihood.upper().toString()))));
  }
}

package org.aleator.integrate.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Interval;
import org.aleator.integrate.answers.RuleReport;
import org.osgi.service.component.annotations.Component;

/** Gives a rule's nodes and weights. */
@Component
@Command(
    name = "integrate:rule",
    summary = "Give the nodes and weights of a quadrature rule",
    example = "--method gauss-hermite --n 5",
    parts = {"fields", "nodes"})
public final class TabulateRule implements Operation<TabulateRule.Options> {
  public record Options(
      @Option("The rule") QuadratureRule method,
      @Option(value = "The number of nodes", byDefault = "5", min = 1, usedWith = "!nodes") int n,
      @Option("The lower end, for a rule on a finite range") Optional<Double> lower,
      @Option("The upper end") Optional<Double> upper) {}

  @Override
  public RuleReport run(Options options, Run run) {
    QuadratureRule.Nodes rule = options.method().nodes(options.n(), run);
    Interval own = rule.range();
    Interval range =
        new Interval(options.lower().orElse(own.lower()), options.upper().orElse(own.upper()));
    return RuleReport.of(rule.over(range));
  }
}

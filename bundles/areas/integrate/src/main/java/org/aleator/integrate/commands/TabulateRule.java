package org.aleator.integrate.commands;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.integrate.QuadratureRule;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.osgi.service.component.annotations.Component;

/** Gives a rule's nodes and weights. */
@Component
@Command(
    name = "integrate:rule",
    summary = "Give the nodes and weights of a quadrature rule",
    example = "--method gauss-hermite --n 5")
public final class TabulateRule implements Operation<TabulateRule.Options> {
  public record Options(
      @Option("The rule") QuadratureRule method,
      @Option(value = "The number of nodes", byDefault = "5", min = 1) int n,
      @Option("The lower end, for a rule on a finite range") Optional<Double> lower,
      @Option("The upper end") Optional<Double> upper) {}

  private record Answer(@Inline QuadratureRule.Nodes rule, @Detail Table table) {}

  @Override
  public Object run(Options options, Run run) {
    QuadratureRule.Nodes rule = options.method().nodes(options.n(), run);
    Interval own = rule.range();
    Interval range =
        new Interval(options.lower().orElse(own.lower()), options.upper().orElse(own.upper()));
    if (!range.equals(own)) {
      if (Double.isInfinite(own.upper() - own.lower())) {
        throw new InputException(
            "This rule's range is infinite, and cannot be moved by --lower or --upper.");
      }
      double stretch = (range.upper() - range.lower()) / (own.upper() - own.lower());
      rule =
          new QuadratureRule.Nodes(
              Arrays.stream(rule.nodes())
                  .map(x -> range.lower() + (x - own.lower()) * stretch)
                  .toArray(),
              Arrays.stream(rule.weights()).map(w -> w * stretch).toArray(),
              rule.degree(),
              range);
    }
    return new Answer(
        rule, Table.of(Column.of("node", rule.nodes()), Column.of("weight", rule.weights())));
  }
}

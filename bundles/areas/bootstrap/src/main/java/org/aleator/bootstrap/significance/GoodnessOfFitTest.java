package org.aleator.bootstrap.significance;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.ResamplingTest;
import org.aleator.api.bootstrap.Significance;
import org.aleator.api.bootstrap.SignificanceProblem;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.bootstrap.statistics.ColumnLaw;
import org.osgi.service.component.annotations.Component;

/**
 * Draws from a fitted law, and fits it again to each sample. The usual statistic is Kolmogorov's.
 */
@Component
@Algorithm(
    name = "goodness-of-fit",
    summary = "Draws from a fitted law, and fits it again each time",
    advice = "For a law whose parameters are estimated")
public record GoodnessOfFitTest(
    @Option("The law, as 'x ~ normal(mean(x), sd(x))'") Optional<String> draw,
    @Option("A command whose estimates --draw may name") Optional<Object> fit,
    @Option("Constants, as a=1,b=2") Scope let)
    implements ResamplingTest {
  /** With no law yet. */
  public GoodnessOfFitTest() {
    this(Optional.empty(), Optional.empty(), Scope.empty());
  }

  @Override
  public Significance test(SignificanceProblem given, Run run) {
    if (given.group().isPresent()) {
      throw new InputException("--group belongs to the shift and permutation tests.");
    }
    String text =
        draw.orElseThrow(
            () ->
                new InputException(
                    "The goodness-of-fit test needs --draw, a law such as 'x ~ normal(mean(x), sd(x))'."));
    List<String> read =
        run.use(Language.class).statement(text, let.with(given.data()), run).logDensity().columns();
    Table data = given.data().complete(read, run);
    ColumnLaw law = new ColumnLaw(text, fit, let, data, run);
    double[][] parameters = law.parameters(data, run);
    BootstrapProblem problem =
        new BootstrapProblem(data, given.statistic().orElse(law::distance), given.replicates());
    return Significance.of(
        NullSimulation.of(problem, stream -> law.draw(data, parameters, stream), run),
        given.alternative().orElse(SignificanceProblem.Alternative.GREATER),
        run);
  }
}

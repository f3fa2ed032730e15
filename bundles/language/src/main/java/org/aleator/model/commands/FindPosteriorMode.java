package org.aleator.model.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.model.Language;
import org.aleator.api.model.ModeFinder;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.Scope;
import org.aleator.api.optimize.Minimizer;
import org.aleator.model.analysis.ModeReport;
import org.osgi.service.component.annotations.Component;

/** The mode of a posterior, and the normal law that fits there. */
@Component
@Command(
    name = "model:optimize",
    summary = "Give the posterior mode of a Stan program, and its Laplace approximation",
    example =
        "--model examples/models/schools.stan --data examples/data/schools.json --jacobian --seed 1",
    parts = {"estimates", "covariance"})
public final class FindPosteriorMode implements Operation<FindPosteriorMode.Options> {
  public record Options(
      @Option(value = "The file of the program", positional = true) String model,
      @Option("Stan JSON, or a table") Optional<ModelData> data,
      @Option("Further data, as N=3,y=[1,2,3]") Scope let,
      @Option("A further folder in which #include looks") List<String> include,
      @Option("The minimiser") Minimizer method,
      @Option("Where to start, as a=1,b=[0,0]; what is left out starts at random")
          Optional<Point> start,
      @Option("Find the mode on the unconstrained scale, where the normal law often fits better")
          boolean jacobian,
      @Option(value = "The level of the intervals", byDefault = "0.95", above = 0, below = 1)
          double level) {}

  @Override
  public ModeReport run(Options options, Run run) {
    Model model =
        run.use(Language.class)
            .model(
                run.use(Language.class).including(options.model(), options.include(), run),
                options.data().orElse(ModelData.none()).with(options.let()),
                run);
    ModeFinder.Problem problem =
        new ModeFinder.Problem(model, options.start(), options.jacobian(), options.level());
    return new ModeReport(run.use(ModeFinder.class).find(problem, options.method(), run));
  }
}

package org.aleator.bootstrap.schemes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.BootstrapProblem;
import org.aleator.api.bootstrap.BootstrapScheme;
import org.aleator.api.bootstrap.Replicates;
import org.aleator.api.data.Table;
import org.aleator.api.model.Scope;
import org.aleator.bootstrap.statistics.ColumnLaw;
import org.aleator.bootstrap.statistics.RowStrata;
import org.osgi.service.component.annotations.Component;

/** Simulates new data from a fitted law. */
@Component
@Algorithm(
    name = "parametric",
    summary = "New data from a fitted law",
    advice = "When the model is trusted",
    literature = "Efron and Tibshirani (1993)")
public record ParametricBootstrap(
    @Option(
            "The law of a column, as 'days ~ exponential(1 / mean(days))'; without it, a regression's own family or else normal errors, about the fitted mean")
        List<String> draw,
    @Option("A command whose estimates --draw may name, such as 'optimize:mle ...'")
        Optional<Object> fit,
    @Option("Constants, as a=1,b=2") Scope let)
    implements BootstrapScheme {
  /** With normal errors. */
  public ParametricBootstrap() {
    this(List.of(), Optional.empty(), Scope.empty());
  }

  @Override
  public Replicates resample(BootstrapProblem problem, Run run) {
    if (draw.isEmpty()) {
      if (fit.isPresent()) {
        throw new InputException("--fit needs --draw, the law whose parameters it estimates.");
      }
      return ResponseFamily.of(problem)
          .map(family -> family.resample(problem, this, run))
          .orElseGet(() -> normal(problem, run));
    }
    Table data = problem.data();
    List<ColumnLaw> laws =
        draw.stream().map(text -> new ColumnLaw(text, fit, let, data, run)).toList();
    List<double[][]> parameters = laws.stream().map(law -> law.parameters(data, run)).toList();
    double[][] values =
        Resampling.ofTables(
            problem,
            stream -> {
              Table table = data;
              for (int j = 0; j < laws.size(); j++) {
                table = laws.get(j).draw(table, parameters.get(j), stream);
              }
              return table;
            },
            run);
    return Resampling.finish(problem, values, new Replicates.Origin(this), run);
  }

  private Replicates normal(BootstrapProblem problem, Run run) {
    ResidualDecomposition errors = ResidualDecomposition.of(problem, run);
    double[] variances =
        RowStrata.of(problem).means(Arrays.stream(errors.residuals()).map(e -> e * e).toArray());
    double[] sds = Arrays.stream(variances).map(Math::sqrt).toArray();
    return errors.resample(
        problem,
        this,
        (stream, out) -> {
          stream.normals(out, out.length);
          Arrays.setAll(out, i -> out[i] * sds[i]);
        },
        run);
  }
}

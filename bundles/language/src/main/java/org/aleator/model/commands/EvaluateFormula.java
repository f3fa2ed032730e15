package org.aleator.model.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/** Evaluates a formula. */
@Component
@Command(
    name = "model:eval",
    summary = "Give the value and the gradient of a formula",
    example = "--f 'exp(-x^2/2) * y' --at x=0.5,y=3")
public final class EvaluateFormula implements Operation<EvaluateFormula.Options> {
  public record Options(
      @Option(value = "The formula", positional = true) String f,
      @Option("The values of its variables, as x=1,y=2") Optional<Point> at,
      @Option("Give the Hessian too") boolean hessian,
      @Option("A table whose columns it may name") Optional<Table> data,
      @Option("Constants, as a=1,b=[1,2]") Scope let) {}

  private record Evaluation(
      Object value,
      Optional<Point> gradient,
      Optional<Matrix> jacobian,
      Optional<Matrix> hessian,
      Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    Point at = options.at().orElse(Point.of(List.of()));
    Formula formula =
        run.use(Language.class)
            .formula(
                options.f(), options.data().map(options.let()::with).orElse(options.let()), run);
    if (options.data().isPresent()) {
      List<String> read =
          formula.columns().stream().filter(name -> !at.names().contains(name)).toList();
      formula = formula.in(options.let().with(options.data().get().complete(read, run)));
    }
    double[] x = at.values();
    VectorFunction function = formula.vector(at.names());
    double[] value = new double[function.size()];
    double[] slopes = new double[value.length * x.length];
    function.value(x, value);
    function.jacobian(x, slopes);
    boolean defined = Arrays.stream(value).noneMatch(Double::isNaN);
    if (defined && !Arrays.stream(slopes).allMatch(Double::isFinite)) {
      run.warn("The derivative is infinite or undefined at this point.");
    }
    Verdict verdict =
        defined ? Verdict.OK : Verdict.undefined("The formula is undefined (NaN) here.");
    Optional<Matrix> hessian = Optional.empty();
    if (options.hessian()) {
      double[] entries = new double[x.length * x.length];
      formula.function(at.names()).hessian(x, entries);
      hessian = Optional.of(Matrix.wrap(x.length, x.length, entries));
    }
    if (value.length == 1) {
      return new Evaluation(
          value[0],
          options.at().map(point -> Point.of(at.names(), slopes)),
          Optional.empty(),
          hessian,
          verdict);
    }
    return new Evaluation(
        value,
        Optional.empty(),
        options.at().map(point -> Matrix.wrap(value.length, x.length, slopes)),
        hessian,
        verdict);
  }
}

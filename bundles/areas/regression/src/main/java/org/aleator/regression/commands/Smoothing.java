package org.aleator.regression.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Trace;
import org.aleator.api.linalg.TraceMethod;
import org.aleator.api.regression.Smoother;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.regression.design.ModelFrame;
import org.aleator.regression.smooth.SmoothTerm;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Scatter-plot smoothing. */
@Component
@Command(
    name = "regression:smooth",
    summary = "Smooths a response against one column",
    example = "--data examples/data/cars.csv --formula 'mpg ~ weight' --method spline")
public final class Smoothing implements Operation<Smoothing.Options> {
  /** How the degrees of freedom are found. */
  public enum DfMethod {
    EXACT,
    HUTCHINSON
  }

  public record Options(
      Inputs inputs,
      @Option(value = "How the degrees of freedom are found", byDefault = "exact")
          DfMethod dfMethod,
      @Option("The smoother") Smoother method) {}

  /** The fit. Its df is the trace of the smoother's matrix. */
  public record Answer(
      @Inline Map<String, Double> amount,
      double df,
      Optional<Double> dfSe,
      double rss,
      @Nullable Double sigma,
      @Nullable Double gcv,
      @Inline Fitted fit,
      @Detail double[] x) {}

  @Override
  public Answer run(Options options, Run run) {
    ModelFrame design = options.inputs().plain(run);
    if (design.x().slopes().length != 1) {
      throw new InputException(
          "A smoother takes one numeric column, as in y ~ x. For more there is regression:additive.");
    }
    double[] x = design.x().slopes()[0];
    int n = x.length;
    SmoothTerm term = SmoothTerm.of(options.method(), x, design.y(), run);
    Smoother.Smooth smooth = term.smooth(design.y());
    Trace trace =
        options.dfMethod() == DfMethod.EXACT
            ? new Trace(term.tuned().df().getAsDouble(), Optional.empty(), Verdict.OK)
            : run.use(TraceMethod.class, "hutchinson")
                .of(
                    LinearMap.of(
                        n, (y, out) -> System.arraycopy(term.smooth(y).fitted(), 0, out, 0, n)),
                    run);
    Fitted fit =
        Fitted.of(
            options.inputs(),
            design,
            smooth.fitted(),
            StoredFit.additive(design, 0, List.of(smooth.curve())),
            run);
    double rss = Vectors.dot(fit.residuals(), fit.residuals());
    double left = n - trace.value() > 1e-6 ? n - trace.value() : Double.NaN;
    if (Double.isNaN(left)) {
      run.warn("The fit interpolates the data, so it cannot estimate the noise.");
    }
    return new Answer(
        Map.of(term.tuned().parameter(), term.tuned().amount()),
        trace.value(),
        trace.se(),
        rss,
        Coefficients.defined(Math.sqrt(rss / left)),
        Coefficients.defined(n * rss / (left * left)),
        fit,
        x);
  }
}

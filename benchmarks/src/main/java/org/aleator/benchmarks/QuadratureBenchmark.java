package org.aleator.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.embed.Aleator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The default integrator on a file of integrands and limits, compiled beforehand as the peer's are.
 */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class QuadratureBenchmark {
  private final Platform platform = Aleator.start();
  private final Run run = platform.open(Settings.defaults()).run();
  private final List<Integral> integrals = new ArrayList<>();

  private final List<Call> calls = new ArrayList<>();
  private Integrator integrator = run.use(Integrator.class);

  /** One call of an integrand, at one point or several. */
  private record Call(UnivariateFunction function, double[] x, double[] out) {
    double repeat() {
      if (x.length == 1) {
        return function.value(x[0]);
      }
      function.values(x, out, x.length);
      return out[0];
    }
  }

  @Param("true")
  public boolean survey = true;

  @Param("")
  public String file = "";

  @Setup
  public void compile() throws IOException {
    for (String line : Files.readAllLines(Path.of(file))) {
      List<Formula> cells =
          Stream.of(line.split("\t", -1))
              .map(text -> run.use(Language.class).formula(text, Scope.empty(), run))
              .toList();
      integrals.add(
          Integral.of(
              cells.get(0).univariate(), cells.get(1).evaluate()[0], cells.get(2).evaluate()[0]));
    }
    integrator = run.use(Integrator.class, Arguments.of("survey", survey));
    for (Integral integral : integrals) {
      integrator.integrate(
          Integral.of(recorded(integral.function()), integral.lower(), integral.upper()), run);
    }
  }

  private UnivariateFunction recorded(UnivariateFunction function) {
    return new UnivariateFunction() {
      @Override
      public double value(double x) {
        calls.add(new Call(function, new double[] {x}, new double[1]));
        return function.value(x);
      }

      @Override
      public void values(double[] x, double[] out, int count) {
        calls.add(new Call(function, Arrays.copyOf(x, count), new double[count]));
        function.values(x, out, count);
      }
    };
  }

  /** The integrator's calls of the integrands, and nothing else: the floor under its time. */
  @Benchmark
  public double evaluations() {
    double sum = 0;
    for (Call call : calls) {
      sum += call.repeat();
    }
    return sum;
  }

  @Benchmark
  public double battery() {
    return integrals.stream()
        .mapToDouble(integral -> integrator.integrate(integral, run).value())
        .sum();
  }

  @TearDown
  public void close() {
    platform.close();
  }
}

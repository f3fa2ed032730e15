package org.aleator.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Run;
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
  }

  @Benchmark
  public double battery() {
    Integrator integrator = run.use(Integrator.class);
    return integrals.stream()
        .mapToDouble(integral -> integrator.integrate(integral, run).value())
        .sum();
  }

  @TearDown
  public void close() {
    platform.close();
  }
}

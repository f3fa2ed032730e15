package org.aleator.variates.commands;

import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.variates.VariateMethod;
import org.aleator.variates.samples.DrawnSample;
import org.osgi.service.component.annotations.Component;

/**
 * Draws from a law or a density. With {@code --out FILE.csv} they are written as they are made, in
 * constant memory.
 */
@Component
@Command(
    name = "variates:draw",
    summary = "Draw from a named law or from an unnormalised density",
    example = "--density 'x^5 * (1-x)^2' --lower 0 --upper 1 --n 10000 --seed 1",
    streams = "csv",
    parts = {"draws", "moments"})
public final class DrawVariates implements Operation<DrawVariates.Options> {
  public record Options(
      TargetOptions target,
      @Option("How to draw") VariateMethod method,
      @Option(value = "How many draws", byDefault = "10", min = 1) long n,
      @Option("Write the full result to this file; a .csv file takes any number of draws")
          Optional<String> out) {}

  @Override
  public DrawnSample run(Options options, Run run) {
    TargetOptions.Labelled target = options.target().read(run);
    return DrawnSample.of(
        target.target(),
        target.names(),
        options.method(),
        options.n(),
        options.out(),
        options.target().title(),
        run);
  }
}

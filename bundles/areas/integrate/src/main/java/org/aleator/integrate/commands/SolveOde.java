package org.aleator.integrate.commands;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.OdeSolver;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.integrate.answers.TrajectoryReport;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/** Solves ordinary differential equations that are given as formulas. */
@Component
@Command(
    name = "integrate:ode",
    summary = "Solve ordinary differential equations from a start",
    example = "--rate 'x = 0.7 * x - x * y' --rate 'y = x * y - y' --start x=2,y=1 --to 20",
    parts = "states")
public final class SolveOde implements Operation<SolveOde.Options> {
  private static final Pattern RATE = Pattern.compile("\\s*(\\w+)'?\\s*=([^=].*)", Pattern.DOTALL);
  private static final int USUAL_TIMES = 101;

  public record Options(
      @Option("A state's rate of change, as 'x = formula' in the states and t; one for each state")
          List<String> rate,
      @Option("The states at the first time, as x=1,y=2") Point start,
      @Option(value = "The first time", byDefault = "0") double from,
      @Option("The times at which to give the states") Optional<double[]> times,
      @Option("Or the last of 101 evenly spaced times") Optional<Double> to,
      @Option("The method") OdeSolver method,
      @Option(
              value = "The error allowed in a step, as a share of each state",
              byDefault = "1e-10",
              min = 1e-14,
              below = 1)
          double tolerance,
      @Option(
              value =
                  "The error allowed besides; by default the tolerance times a thousandth of the largest state at the start",
              above = 0)
          Optional<Double> absoluteTolerance,
      @Option(value = "The most steps between two times", byDefault = "1000000", min = 1)
          long maxSteps,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public TrajectoryReport run(Options options, Run run) {
    if (options.times().isPresent() == options.to().isPresent()) {
      throw new InputException("Give either --times, or --to for evenly spaced ones.");
    }
    double[] times =
        options
            .times()
            .orElseGet(
                () ->
                    IntStream.range(0, USUAL_TIMES)
                        .mapToDouble(
                            k ->
                                options.from()
                                    + (options.to().orElseThrow() - options.from())
                                        * k
                                        / (USUAL_TIMES - 1))
                        .toArray());
    List<String> states = options.start().names();
    VectorFunction rates =
        run.use(Language.class)
            .formula(formulas(options.rate(), states).toString(), options.let(), run)
            .vector(Stream.concat(states.stream(), Stream.of("t")).toList());
    double[] initial = options.start().values();
    double size = Vectors.largest(initial) > 0 ? Vectors.largest(initial) : 1;
    InitialValueProblem problem =
        new InitialValueProblem(
            options.from(),
            initial,
            times,
            options.tolerance(),
            options.absoluteTolerance().orElse(1e-3 * size * options.tolerance()),
            options.maxSteps(),
            initial.length);
    OdeSolver.Rates system =
        (t, y, out) -> {
          double[] at = Arrays.copyOf(y, y.length + 1);
          at[y.length] = t;
          rates.value(at, out);
        };
    return TrajectoryReport.of(times, states, options.method().solve(system, problem, run));
  }

  /** The right-hand sides, in the order of the states. */
  private static List<String> formulas(List<String> rates, List<String> states) {
    Map<String, String> byState = new HashMap<>();
    for (String rate : rates) {
      Matcher sides = RATE.matcher(rate);
      if (!sides.matches() || byState.put(sides.group(1), sides.group(2)) != null) {
        throw new InputException(
            "Give each state one --rate, such as 'x = -2 * x', and not \"" + rate + "\".");
      }
    }
    if (!byState.keySet().equals(Set.copyOf(states)) || states.contains("t")) {
      throw new InputException(
          "--start names "
              + states
              + ", and --rate names "
              + new TreeSet<>(byState.keySet())
              + ". They must be the same, and t is the time.");
    }
    return states.stream().map(byState::get).toList();
  }
}

package org.aleator.mcmc.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Detail;
import org.aleator.mcmc.finite.JumpKernel;
import org.aleator.mcmc.finite.TransitionMatrix;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A path of a Markov chain, and an average along it. */
@Component
@Command(
    name = "mcmc:simulate",
    summary = "Simulate a finite, countable or continuous-time chain, and give an ergodic average",
    example =
        "--step 'max(0, x + (u < 0.3 ? 1 : -1))' --draw 'u ~ uniform(0, 1)' --n 20000 --seed 1")
public final class SimulateChain implements Operation<SimulateChain.Options> {
  /**
   * The average is taken over this many equal stretches of time, whose autocorrelation gives its
   * error.
   */
  private static final int STRETCHES = 4096;

  private static final int MOST_KEPT = 1_000_000;
  private static final int MOST_STATES = 1000;
  private static final long MOST_JUMPS = 2_000_000_000L;

  public record Options(
      @Option("The transition matrix, or with --time the generator; its states count from 1")
          Optional<Matrix> matrix,
      @Option("The next state, as a formula in the state x, the time t and what is drawn")
          Optional<String> step,
      @Option("What --step draws, as 'u ~ uniform(0, 1)'") List<String> draw,
      @Option("A jump in continuous time with its rate, as 'x - 1 at 2 * x'") List<String> jump,
      @Option("The first state: by default 1 for a matrix, and otherwise 0") Optional<Double> start,
      @Option(value = "The number of steps", byDefault = "10000", min = 1, max = MOST_JUMPS) long n,
      @Option(value = "How long to run in continuous time", above = 0) Optional<Double> time,
      @Option(value = "The steps, or the time, to leave out at first", byDefault = "0", min = 0)
          double warmup,
      @Option(value = "The function of the state x to average", byDefault = "x") String f,
      @Option("Constants, as a=1,b=2") Scope let) {}

  private record Answer(
      @Nullable Double estimate,
      @Nullable Double se,
      double last,
      long iterations,
      Optional<Map<String, Double>> occupation,
      @Detail Table path) {}

  @Override
  public Object run(Options options, Run run) {
    JumpKernel mover = mover(options, run);
    MultivariateFunction f =
        run.use(Language.class).formula(options.f(), options.let(), run).function(List.of("x"));
    double state = options.start().orElse(options.matrix().isPresent() ? 1.0 : 0.0);
    if (options.matrix().isPresent()
        && (state != (int) state || state < 1 || state > options.matrix().get().rows())) {
      throw new InputException(
          "--start must be a state from 1 to " + options.matrix().get().rows() + ".");
    }
    double length = options.time().orElse((double) options.n());
    double[] stretches =
        new double[options.time().isPresent() ? STRETCHES : (int) Math.min(STRETCHES, options.n())];
    Map<Double, Double> stays = new TreeMap<>();
    DoubleStream.Builder times = DoubleStream.builder();
    DoubleStream.Builder states = DoubleStream.builder();
    long moves = 0;
    for (double now = 0; now < options.warmup() + length; moves++) {
      run.checkpoint();
      if (!Double.isFinite(state) || moves > MOST_JUMPS) {
        throw new InputException(
            "The chain has exploded: by time "
                + now
                + " it had made "
                + moves
                + " moves, and its state was "
                + state
                + ".");
      } else if (moves < MOST_KEPT) {
        times.add(now);
        states.add(state);
      }
      JumpKernel.Move move = mover.from(state, now, run.stream());
      double from = Math.max(0, now - options.warmup()) / length;
      now += move.stay();
      double until = Math.min(1, (now - options.warmup()) / length);
      if (until > from) {
        spread(
            f.value(new double[] {state}),
            from * stretches.length,
            until * stretches.length,
            stretches);
        if (stays.size() <= MOST_STATES) {
          stays.merge(state + 0.0, until - from, Double::sum);
        }
      }
      state = now <= options.warmup() + length ? move.to() : state;
    }
    if (moves > MOST_KEPT) {
      run.warn("The path keeps the first " + MOST_KEPT + " states; the average is over all.");
    }
    ErgodicAverages average = ErgodicAverages.of(Map.of(options.f(), stretches), false, run);
    return new Answer(
        average.estimate().get(options.f()),
        average.se().get(options.f()),
        state,
        moves,
        occupation(stays),
        Table.of(
            Column.of("t", times.build().toArray()), Column.of("x", states.build().toArray())));
  }

  private static void spread(double value, double from, double until, double[] stretches) {
    for (int k = (int) from; k < until; k++) {
      stretches[k] += value * (Math.min(until, k + 1) - Math.max(from, k));
    }
  }

  /** The share of the time in each state, if they are few and whole. */
  private static Optional<Map<String, Double>> occupation(Map<Double, Double> stays) {
    Map<String, Double> shares = new LinkedHashMap<>();
    stays.forEach((state, share) -> shares.put(Long.toString(state.longValue()), share));
    return stays.size() <= MOST_STATES
            && stays.keySet().stream().allMatch(state -> state == Math.rint(state))
        ? Optional.of(shares)
        : Optional.empty();
  }

  private static JumpKernel mover(Options options, Run run) {
    Language language = run.use(Language.class);
    if (Stream.of(
                options.matrix().isPresent(), options.step().isPresent(), !options.jump().isEmpty())
            .filter(given -> given)
            .count()
        != 1) {
      throw new InputException("Give the chain in one way: --matrix, --step or --jump.");
    } else if (options.matrix().isPresent()) {
      return options.time().isPresent()
          ? JumpKernel.ofGenerator(options.matrix().get())
          : JumpKernel.ofMatrix(TransitionMatrix.of(options.matrix().get()));
    } else if (options.time().isPresent() == options.step().isPresent()) {
      throw new InputException("--step goes with --n, and --jump with --time.");
    } else if (options.step().isPresent()) {
      return JumpKernel.ofStep(
          language.formula(options.step().get(), options.let(), run),
          language.draws(options.draw(), options.let(), run));
    }
    List<List<MultivariateFunction>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    for (String jump : options.jump()) {
      String[] parts = jump.split("\\sat\\s", -1);
      if (parts.length != 2) {
        throw new InputException(
            "Write a jump with its rate, as 'x + 1 at 0.5', not \"" + jump + "\".");
      }
      IntStream.range(0, 2)
          .forEach(
              i ->
                  sides
                      .get(i)
                      .add(language.formula(parts[i], options.let(), run).function(List.of("x"))));
    }
    return JumpKernel.ofJumps(sides.get(0), sides.get(1));
  }
}

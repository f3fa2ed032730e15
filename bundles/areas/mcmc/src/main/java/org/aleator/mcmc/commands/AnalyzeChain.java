package org.aleator.mcmc.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.mcmc.finite.CommunicatingClasses;
import org.aleator.mcmc.finite.StateReduction;
import org.aleator.mcmc.finite.TransitionMatrix;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The exact properties of a finite chain. */
@Component
@Command(
    name = "mcmc:chain",
    summary = "Give the stationary law, classes, period and passage times of a finite chain",
    example = "--matrix '[[0.9,0.1],[0.5,0.5]]' --steps 3")
public final class AnalyzeChain implements Operation<AnalyzeChain.Options> {
  /** The times between all pairs of states take of the order of n^4 operations. */
  private static final int MOST_FOR_ALL_PASSAGES = 150;

  public record Options(
      @Option(
              value = "The transition matrix, whose rows sum to 1; its states count from 1",
              positional = true)
          Matrix matrix,
      @Option(value = "Give the transition matrix of this many steps", min = 0)
          Optional<Long> steps,
      @Option("The law at time 0, to be carried forward by --steps") Optional<double[]> initial,
      @Option(value = "Give the passage times to this state alone", min = 1) Optional<Integer> to,
      @Option(
              "Weights of the states: analyse the Metropolis-Hastings kernel that proposes by the matrix")
          Optional<double[]> target) {}

  private record Group(
      int[] states, boolean recurrent, Optional<Integer> period, Optional<double[]> stationary) {}

  /**
   * For each transient state: the chance of ending in each recurrent class, and the mean time until
   * then.
   */
  private record Absorption(int[] from, List<int[]> into, Matrix probabilities, double[] times) {}

  private record Answer(
      Optional<Matrix> kernel,
      double @Nullable [] stationary,
      @Nullable Integer period,
      boolean irreducible,
      boolean primitive,
      boolean reversible,
      List<Group> classes,
      double[] returnTimes,
      Optional<Object> firstPassage,
      Optional<Absorption> absorption,
      Optional<Matrix> power,
      Optional<double[]> law) {}

  @Override
  public Object run(Options options, Run run) {
    TransitionMatrix given = TransitionMatrix.of(options.matrix());
    TransitionMatrix chain = options.target().map(given::metropolised).orElse(given);
    int n = chain.size();
    CommunicatingClasses structure = new CommunicatingClasses(chain);
    StateReduction reduction = new StateReduction(chain, run);
    List<int[]> closed = structure.closedClasses();
    List<double[]> laws = closed.stream().map(reduction::stationary).toList();
    boolean unique = closed.size() == 1;
    List<Group> groups =
        structure.classes().stream()
            .map(
                states ->
                    new Group(
                        fromOne(states),
                        structure.isClosed(states),
                        Optional.of(structure.period(states)).filter(period -> period > 0),
                        Optional.of(closed.indexOf(states))
                            .filter(k -> k >= 0 && !unique)
                            .map(laws::get)))
            .toList();
    Set<Integer> periods = closed.stream().map(structure::period).collect(Collectors.toSet());
    if (!unique) {
      run.warn(
          "The stationary law is not unique: each of the "
              + closed.size()
              + " recurrent classes has its own"
              + (periods.size() > 1 ? ", and their periods differ." : "."));
    }
    Optional<TransitionMatrix> power =
        options
            .steps()
            .or(() -> options.initial().map(law -> 1L))
            .map(steps -> chain.power(steps, run));
    return new Answer(
        options.target().map(weights -> chain.matrix()),
        unique ? laws.get(0) : null,
        periods.size() == 1 ? periods.iterator().next() : null,
        groups.size() == 1,
        groups.size() == 1 && periods.contains(1),
        laws.stream().allMatch(chain::isBalanced),
        groups,
        IntStream.range(0, n)
            .mapToDouble(i -> 1 / laws.stream().mapToDouble(law -> law[i]).sum())
            .toArray(),
        passages(options.to(), reduction, n, run),
        absorption(structure, reduction),
        power.map(TransitionMatrix::matrix),
        power.flatMap(
            steps ->
                options
                    .initial()
                    .map(law -> steps.after(TransitionMatrix.law(law, n, "--initial")))));
  }

  private static int[] fromOne(int[] states) {
    return Arrays.stream(states).map(state -> state + 1).toArray();
  }

  private static Optional<Object> passages(
      Optional<Integer> to, StateReduction reduction, int n, Run run) {
    if (to.isPresent()) {
      if (to.get() > n) {
        throw new InputException("--to is " + to.get() + ", and the chain has " + n + " states.");
      }
      return Optional.of(reduction.passageTo(to.get() - 1));
    } else if (n > MOST_FOR_ALL_PASSAGES) {
      run.warn(
          "With more than "
              + MOST_FOR_ALL_PASSAGES
              + " states, passage times are given only to the state that --to names.");
      return Optional.empty();
    }
    List<double[]> columns = IntStream.range(0, n).mapToObj(reduction::passageTo).toList();
    return Optional.of(
        Matrix.wrap(
            n, n, IntStream.range(0, n * n).mapToDouble(i -> columns.get(i % n)[i / n]).toArray()));
  }

  private static Optional<Absorption> absorption(
      CommunicatingClasses structure, StateReduction reduction) {
    int[] passing =
        structure.classes().stream()
            .filter(states -> !structure.isClosed(states))
            .flatMapToInt(Arrays::stream)
            .sorted()
            .toArray();
    List<int[]> closed = structure.closedClasses();
    if (passing.length == 0) {
      return Optional.empty();
    }
    double[][] rows = reduction.leaving(passing, closed);
    return Optional.of(
        new Absorption(
            fromOne(passing),
            closed.stream().map(AnalyzeChain::fromOne).toList(),
            Matrix.of(
                Arrays.stream(rows)
                    .map(row -> Arrays.copyOf(row, closed.size()))
                    .toArray(double[][]::new)),
            Arrays.stream(rows).mapToDouble(row -> row[closed.size()]).toArray()));
  }
}

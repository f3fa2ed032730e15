package org.aleator.mcmc.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.FiniteChainAnalyzer;
import org.osgi.service.component.annotations.Component;

/**
 * Finds the classes from the graph of the chain, and its laws and times by {@link StateReduction}.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "state-reduction",
    summary = "Eliminates one state at a time, without subtraction",
    literature = "Grassmann, Taksar and Heyman (1985)")
public final class StateReductionAnalyzer implements FiniteChainAnalyzer {
  /** The times between all pairs of states take of the order of n^4 operations. */
  private static final int MOST_FOR_ALL_PASSAGES = 150;

  @Override
  public Analysis analyze(Problem problem, Run run) {
    TransitionMatrix given = TransitionMatrix.of(problem.matrix());
    TransitionMatrix chain = problem.target().map(given::metropolised).orElse(given);
    int n = chain.size();
    CommunicatingClasses structure = new CommunicatingClasses(chain);
    StateReduction reduction = new StateReduction(chain, run);
    List<int[]> closed = structure.closedClasses();
    List<double[]> laws = closed.stream().map(reduction::stationary).toList();
    boolean unique = closed.size() == 1;
    List<CommunicatingClass> groups =
        structure.classes().stream()
            .map(
                states ->
                    new CommunicatingClass(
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
        problem
            .steps()
            .or(() -> problem.initial().map(law -> 1L))
            .map(steps -> chain.power(steps, run));
    return new Analysis(
        problem.target().map(weights -> chain.matrix()),
        unique ? laws.get(0) : null,
        periods.size() == 1 ? periods.iterator().next() : null,
        groups.size() == 1,
        groups.size() == 1 && periods.contains(1),
        laws.stream().allMatch(chain::isBalanced),
        groups,
        IntStream.range(0, n)
            .mapToDouble(i -> 1 / laws.stream().mapToDouble(law -> law[i]).sum())
            .toArray(),
        passages(problem.to(), reduction, n, run),
        absorption(structure, reduction),
        power.map(TransitionMatrix::matrix),
        power.flatMap(
            steps ->
                problem
                    .initial()
                    .map(law -> steps.after(TransitionMatrix.law(law, n, "--initial")))));
  }

  private static int[] fromOne(int[] states) {
    return Arrays.stream(states).map(state -> state + 1).toArray();
  }

  private static Optional<PassageTimes> passages(
      Optional<Integer> to, StateReduction reduction, int n, Run run) {
    if (to.isPresent()) {
      if (to.get() > n) {
        throw new InputException("--to is " + to.get() + ", and the chain has " + n + " states.");
      }
      return Optional.of(new PassageTimes(Matrix.ofColumn(reduction.passageTo(to.get() - 1)), to));
    } else if (n > MOST_FOR_ALL_PASSAGES) {
      run.warn(
          "With more than "
              + MOST_FOR_ALL_PASSAGES
              + " states, passage times are given only to the state that --to names.");
      return Optional.empty();
    }
    List<double[]> columns = IntStream.range(0, n).mapToObj(reduction::passageTo).toList();
    return Optional.of(
        new PassageTimes(
            Matrix.wrap(
                n,
                n,
                IntStream.range(0, n * n).mapToDouble(i -> columns.get(i % n)[i / n]).toArray()),
            to));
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
            closed.stream().map(StateReductionAnalyzer::fromOne).toList(),
            Matrix.of(
                Arrays.stream(rows)
                    .map(row -> Arrays.copyOf(row, closed.size()))
                    .toArray(double[][]::new)),
            Arrays.stream(rows).mapToDouble(row -> row[closed.size()]).toArray()));
  }
}

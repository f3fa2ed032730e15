package org.aleator.optimize.commands;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.optimize.Searcher;
import org.aleator.api.optimize.SpaceFamily;
import org.aleator.internal.GivenFunction;
import org.aleator.optimize.answers.SearchReport;
import org.aleator.optimize.spaces.Arrangements;
import org.osgi.service.component.annotations.Component;

/** Searches bit strings, permutations or a plugin's space for the best value of a formula. */
@Component
@Command(
    name = "optimize:search",
    summary = "Search bit strings or permutations for a formula's best value",
    example =
        "--f 'sum(x * v) * (sum(x * w) <= 10)' --let v=[10,40,30,50],w=[5,4,6,3] --n 4 --maximize --seed 1",
    parts = {"trace", "state"})
public final class SearchStates implements Operation<SearchStates.Options> {
  /** The most numbers, in all the states whose cost is kept. */
  private static final int MOST_REMEMBERED = 1 << 20;

  public record Options(
      @Option("The cost, as a formula in one vector, such as x; it is minimised") String f,
      @Option("Maximise it instead") boolean maximize,
      @Option("The states") SpaceFamily space,
      @Option(value = "Their length", min = 1, max = 1e6) Optional<Integer> n,
      @Option(
              value = "For a permutation: the values to arrange, in place of 1 to n",
              usedWith = "space=permutation")
          Optional<double[]> items,
      @Option("The method") Searcher method,
      FormulaInputs inputs) {}

  @Override
  public SearchReport run(Options options, Run run) {
    Formula formula =
        run.use(Language.class)
            .formula(options.f(), options.inputs().scope(List.of(options.f()), run), run);
    if (formula.variables().size() != 1) {
      throw new InputException(
          "The cost must have one variable, the state, and it has "
              + formula.variables()
              + ". Give the others with --let.");
    }
    int n =
        options
            .items()
            .map(items -> items.length)
            .or(options::n)
            .orElseThrow(() -> new InputException("Give --n, the length of a state."));
    MultivariateFunction cost =
        formula.function(
            IntStream.rangeClosed(1, n)
                .mapToObj(i -> formula.variables().get(0) + "[" + i + "]")
                .toList());
    MultivariateFunction f = run.has(GivenFunction.class, options.f()) ? remembering(cost) : cost;
    UnaryOperator<double[]> shown =
        state -> options.items().map(items -> Arrangements.of(items, state)).orElse(state);
    int sign = options.maximize() ? -1 : 1;
    Searcher.Found<double[]> found =
        options
            .method()
            .search(options.space().of(n, run), state -> sign * f.value(shown.apply(state)), run);
    return SearchReport.of(found, shown.apply(found.state()), sign);
  }

  /** A search meets the same states again and again, and a closure takes a millisecond for each. */
  private static MultivariateFunction remembering(MultivariateFunction cost) {
    Map<DoubleBuffer, Double> known = new ConcurrentHashMap<>();
    return state -> {
      Double before = known.get(DoubleBuffer.wrap(state));
      double value = before != null ? before : cost.value(state);
      if (before == null && (long) known.size() * state.length < MOST_REMEMBERED) {
        known.put(DoubleBuffer.wrap(state.clone()), value);
      }
      return value;
    };
  }
}

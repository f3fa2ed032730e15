package org.aleator.api.optimize;

import java.util.function.ToDoubleFunction;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Looks for the cheapest state of a space. None can promise to find it. */
@ConsumerType
@Kind(name = "search", summary = "Searches a combinatorial space", byDefault = "annealing")
public interface Searcher {
  /**
   * The best state seen. A state whose cost is NaN or infinite is not allowed. Any thread may call
   * the cost.
   */
  <S> Found<S> search(SearchSpace<S> space, ToDoubleFunction<S> cost, Run run);

  /**
   * What a search found.
   *
   * @param state the best state seen
   * @param cost its cost
   * @param evaluations how many costs were worked out
   * @param trace the best cost so far, after each stage, step or generation
   */
  record Found<S>(S state, double cost, long evaluations, double[] trace) implements Outcome {
    @Override
    public Verdict verdict() {
      return Double.isFinite(cost)
          ? Verdict.OK
          : Verdict.undefined(
              cost < 0
                  ? "The objective is unbounded."
                  : "The objective was NaN or infinite at every state tried.");
    }
  }
}

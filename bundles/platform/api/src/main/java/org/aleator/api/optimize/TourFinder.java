package org.aleator.api.optimize;

import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Looks for a short closed tour through points. */
@ConsumerType
@Kind(name = "tour-finder", summary = "Finds a short closed tour", byDefault = "euclidean")
public interface TourFinder {
  /**
   * The shortest tour that the method finds.
   *
   * @param points a row for each point, and a column for each coordinate
   * @param moves a space of permutations
   */
  Tour shortest(Table points, SpaceFamily moves, Searcher method, Run run);

  /**
   * A closed tour.
   *
   * @param length its length
   * @param order the points' rows, from 1, beginning with the first
   * @param evaluations how many tours were measured
   * @param trace the least length so far, after each stage, step or generation
   * @param verdict whether the length is finite
   */
  record Tour(double length, int[] order, long evaluations, @Detail double[] trace, Verdict verdict)
      implements Outcome {}
}

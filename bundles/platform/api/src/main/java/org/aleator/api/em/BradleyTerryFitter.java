package org.aleator.api.em;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Finds the strengths of players from paired comparisons. */
@ConsumerType
@Kind(
    name = "bradley-terry-fitter",
    summary = "Finds strengths from wins and losses",
    byDefault = "mm")
public interface BradleyTerryFitter {
  /** The strengths. They are undefined if some group of players never lost to the others. */
  Fit fit(Problem problem, EmSettings settings, Run run);

  /**
   * Games, with an entry in each array for every result.
   *
   * @param players their names; the first is the reference
   * @param winners the winner's place among the players, from 0
   * @param losers the loser's place
   * @param counts how often that result occurred
   */
  record Problem(List<String> players, int[] winners, int[] losers, double[] counts) {
    /** Checks the games. */
    public Problem {
      int n = players.size();
      if (counts.length == 0
          || winners.length != counts.length
          || losers.length != counts.length
          || !IntStream.concat(Arrays.stream(winners), Arrays.stream(losers))
              .allMatch(i -> i >= 0 && i < n)
          || IntStream.range(0, counts.length)
              .anyMatch(
                  g ->
                      winners[g] == losers[g]
                          || !(counts[g] >= 0)
                          || Double.isInfinite(counts[g]))) {
        throw new InputException(
            "There must be games, each between two different players, and no count may be negative.");
      }
    }

    /**
     * From how often each row's player beat each column's. The players are named 1, 2 and so on.
     */
    public static Problem of(Matrix wins) {
      int n = wins.rows();
      if (wins.columns() != n) {
        throw new InputException(
            "--matrix must be square, with a row and a column for each player.");
      }
      int[] cells = IntStream.range(0, n * n).filter(c -> wins.values()[c] != 0).toArray();
      return new Problem(
          IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList(),
          Arrays.stream(cells).map(c -> c / n).toArray(),
          Arrays.stream(cells).map(c -> c % n).toArray(),
          Arrays.stream(cells).mapToDouble(c -> wins.values()[c]).toArray());
    }
  }

  /**
   * The fitted strengths.
   *
   * @param strengths those of all the players, which sum to 1; none if they are undefined
   * @param reference the player whose log strength is 0
   * @param em the log strengths of the other players
   */
  record Fit(Point strengths, String reference, @Inline EmFit em) implements Outcome {
    @Override
    public Verdict verdict() {
      return em.verdict();
    }
  }
}

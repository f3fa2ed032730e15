package org.aleator.mcmc.finite;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.kernels.Vectors;

/**
 * The long-run laws and the hitting times of a finite chain, by taking out one state at a time as
 * Grassmann, Taksar and Heyman (1985) do. Nothing is subtracted, so rare events keep all their
 * digits.
 */
public final class StateReduction {
  private final TransitionMatrix chain;
  private final Run run;

  /** Of this chain. */
  public StateReduction(TransitionMatrix chain, Run run) {
    this.chain = chain;
    this.run = run;
  }

  /**
   * Row i has the chances of going from state i to each of the states, then to each exit, and last
   * the time that it takes. After this it refers to earlier states alone, and its own place has the
   * chance of leaving it.
   */
  private double[][] reduce(int[] states, List<int[]> exits) {
    int m = states.length;
    double[][] rows = new double[m][m + exits.size() + 1];
    for (int i = 0; i < m; i++) {
      int from = states[i];
      Arrays.setAll(
          rows[i],
          j ->
              j < m
                  ? chain.get(from, states[j])
                  : j < m + exits.size()
                      ? Arrays.stream(exits.get(j - m)).mapToDouble(to -> chain.get(from, to)).sum()
                      : 1);
    }
    for (int k = m - 1; k >= 0; k--) {
      run.checkpoint();
      rows[k][k] = Vectors.sum(rows[k], 0, k) + Vectors.sum(rows[k], m, exits.size());
      for (int i = 0; i < k; i++) {
        double share = rows[i][k] / rows[k][k];
        Vectors.axpy(share, rows[k], 0, rows[i], 0, k);
        Vectors.axpy(share, rows[k], m, rows[i], m, exits.size() + 1);
      }
    }
    return rows;
  }

  /** The stationary law that lives on a closed class. */
  public double[] stationary(int[] states) {
    double[][] rows = reduce(states, List.of());
    double[] law = new double[chain.size()];
    law[states[0]] = 1;
    for (int k = 1; k < states.length; k++) {
      for (int i = 0; i < k; i++) {
        law[states[k]] += law[states[i]] * rows[i][k] / rows[k][k];
      }
      double sum = 1 + law[states[k]];
      Arrays.setAll(law, i -> law[i] / sum);
    }
    return law;
  }

  /**
   * For each of the states, which are surely left: the chance of leaving by each exit, and then the
   * mean time.
   */
  public double[][] leaving(int[] states, List<int[]> exits) {
    double[][] rows = reduce(states, exits);
    int m = states.length;
    double[][] result = new double[m][];
    for (int k = 0; k < m; k++) {
      double[] row = Arrays.copyOfRange(rows[k], m, rows[k].length);
      for (int j = 0; j < k; j++) {
        Vectors.axpy(rows[k][j], result[j], 0, row, 0, row.length);
      }
      double leaves = rows[k][k];
      result[k] = Arrays.stream(row).map(x -> x / leaves).toArray();
    }
    return result;
  }

  /**
   * From each state, the mean number of steps, at least one, to the goal; infinite if it may never
   * be reached.
   */
  public double[] passageTo(int goal) {
    int n = chain.size();
    BitSet reaches = leadingTo(IntStream.of(goal), -1);
    BitSet risky = leadingTo(IntStream.range(0, n).filter(i -> !reaches.get(i)), goal);
    int[] sure = IntStream.range(0, n).filter(i -> i != goal && !risky.get(i)).toArray();
    double[][] left = leaving(sure, List.of(new int[] {goal}));
    double[] times = new double[n];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    IntStream.range(0, sure.length).forEach(i -> times[sure[i]] = left[i][1]);
    times[goal] =
        1
            + IntStream.range(0, n)
                .filter(j -> j != goal && chain.get(goal, j) > 0)
                .mapToDouble(j -> chain.get(goal, j) * times[j])
                .sum();
    return times;
  }

  private BitSet leadingTo(IntStream ends, int avoided) {
    BitSet found = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(ends.boxed().toList());
    open.forEach(found::set);
    while (!open.isEmpty()) {
      int to = open.pop();
      for (int from = found.nextClearBit(0);
          from < chain.size();
          from = found.nextClearBit(from + 1)) {
        if (from != avoided && chain.get(from, to) > 0) {
          found.set(from);
          open.push(from);
        }
      }
    }
    return found;
  }
}

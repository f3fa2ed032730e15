package org.aleator.survival.times;

import java.util.Arrays;
import org.aleator.api.regression.Factor;

/**
 * Rows in the order of their stratum and then of their time, cut into runs that share both. Those
 * at risk in a run are its own rows and the later ones of its stratum. Times that differ only by
 * rounding are the same.
 *
 * @param order the row at each place
 * @param died whether the row at each place had its event
 * @param starts the first place of each run, and then the number of rows
 * @param times the time of each run
 * @param deaths the events in each run
 * @param strata the first run of each stratum, and then the number of runs
 */
public record RiskSets(
    int[] order, boolean[] died, int[] starts, double[] times, int[] deaths, int[] strata) {
  private static final int DIGIT = 11;

  /** For rows with these times, events and strata. */
  public static RiskSets of(double[] time, boolean[] event, Factor groups) {
    return of(ascending(time), time, event, groups);
  }

  /** The same, given the rows in the order of their times. */
  public static RiskSets of(int[] byTime, double[] time, boolean[] event, Factor groups) {
    int n = time.length;
    int[][] places =
        new Factor(groups.levels(), Arrays.stream(byTime).map(i -> groups.codes()[i]).toArray())
            .rows();
    int[] order = new int[n];
    boolean[] died = new boolean[n];
    int[] starts = new int[n + 1];
    double[] times = new double[n];
    int[] deaths = new int[n];
    int[] strata = new int[places.length + 1];
    int runs = 0;
    int at = 0;
    for (int s = 0; s < places.length; s++) {
      for (int place : places[s]) {
        int row = byTime[place];
        if (runs == strata[s] || time[row] > times[runs - 1] * (1 + 1e-13)) {
          starts[runs] = at;
          times[runs++] = time[row] + 0.0;
        }
        order[at] = row;
        died[at++] = event[row];
        deaths[runs - 1] += event[row] ? 1 : 0;
      }
      strata[s + 1] = runs;
    }
    starts[runs] = n;
    return new RiskSets(
        order,
        died,
        Arrays.copyOf(starts, runs + 1),
        Arrays.copyOf(times, runs),
        Arrays.copyOf(deaths, runs),
        strata);
  }

  /** How many strata there are. */
  public int count() {
    return strata.length - 1;
  }

  /** How many are at risk in a run of a stratum. */
  public int atRisk(int stratum, int run) {
    return starts[strata[stratum + 1]] - starts[run];
  }

  /** How many events there are. */
  public int events() {
    return Arrays.stream(deaths).sum();
  }

  /**
   * The positions of the values in rising order, ties in their own, by a radix sort of their bits.
   */
  public static int[] ascending(double[] x) {
    int n = x.length;
    long[] keys = new long[n];
    int[] order = new int[n];
    for (int i = 0; i < n; i++) {
      long bits = Double.doubleToLongBits(x[i] + 0.0);
      keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
      order[i] = i;
    }
    long[] otherKeys = new long[n];
    int[] otherOrder = new int[n];
    int mask = (1 << DIGIT) - 1;
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT) {
      int[] next = new int[mask + 2];
      for (long key : keys) {
        next[((int) (key >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit <= mask; digit++) {
        next[digit + 1] += next[digit];
      }
      for (int i = 0; i < n; i++) {
        int to = next[(int) (keys[i] >>> shift) & mask]++;
        otherKeys[to] = keys[i];
        otherOrder[to] = order[i];
      }
      long[] spareKeys = keys;
      int[] spareOrder = order;
      keys = otherKeys;
      order = otherOrder;
      otherKeys = spareKeys;
      otherOrder = spareOrder;
    }
    return order;
  }
}

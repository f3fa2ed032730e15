package org.aleator.hypothesis.counts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;

/**
 * Sums the chances of all tables with given margins that are no likelier than one, by the network
 * algorithm of Mehta and Patel (1983). Columns are filled one at a time. A node is what is left of
 * the row sums, in any order; it knows bounds on the weight of its completions, and their total, so
 * most partial tables are counted or dropped whole. A weight is minus the sum of the logs of the
 * cells' factorials.
 */
final class TableNetwork {
  private static final long MOST_STEPS = 100_000_000;
  private static final int MOST_STORED = 3_000_000;
  private static final int MOST_COUNTED = 1_000_000;

  /** Partial tables whose weights agree to this many parts of 1 are merged. */
  private static final double GRID = 1e10;

  private final int[] rows;
  private final int[] columns;
  private final double[] logFactorial;
  private final double seen;
  private final double total;
  private final Run run;
  private long steps;
  private int stored;
  private double sum;

  /** A node, with the log of the number of ways to reach it by each weight. */
  private final class Node {
    private final double heaviest;
    private final double lightest;
    private final double all;
    private final TreeMap<Long, Double> ways = new TreeMap<>();

    Node(int[] left, int column) {
      int[] rest = Arrays.copyOfRange(columns, column, columns.length);
      all = logTotal(left, rest);
      heaviest = Math.min(bound(left, rest, true), bound(rest, left, true));
      lightest = Math.max(bound(left, rest, false), bound(rest, left, false));
    }
  }

  TableNetwork(Matrix counts, Run run) {
    this.run = run;
    Matrix wide = counts.rows() > counts.columns() ? counts.transpose() : counts;
    if (Arrays.stream(counts.values()).sum() > MOST_COUNTED) {
      throw tooLarge();
    }
    rows =
        Arrays.stream(CountTables.rowSums(wide)).mapToInt(value -> (int) value).sorted().toArray();
    columns =
        Arrays.stream(CountTables.rowSums(wide.transpose()))
            .mapToInt(value -> (int) value)
            .sorted()
            .toArray();
    logFactorial = new double[Arrays.stream(rows).sum() + 1];
    for (int k = 2; k < logFactorial.length; k++) {
      logFactorial[k] = logFactorial[k - 1] + Math.log(k);
    }
    seen = -Arrays.stream(counts.values()).map(count -> logFactorial[(int) count]).sum();
    total = logTotal(rows, columns);
  }

  private static InputException tooLarge() {
    return new InputException(
        "This table is too large for the exact test. Use --method chi-square or g, or merge some classes.");
  }

  double chanceSeen() {
    return Math.exp(seen - total);
  }

  private double logTotal(int[] a, int[] b) {
    return logFactorial[Arrays.stream(a).sum()]
        - IntStream.concat(Arrays.stream(a), Arrays.stream(b))
            .mapToDouble(k -> logFactorial[k])
            .sum();
  }

  /**
   * Each line is filled on its own within the rising capacities: as evenly as can be, or as
   * unevenly.
   */
  private double bound(int[] capacities, int[] lines, boolean even) {
    double weight = 0;
    for (int line : lines) {
      int left = line;
      for (int i = 0; i < capacities.length; i++) {
        int cell =
            even
                ? Math.min(capacities[i], left / (capacities.length - i))
                : Math.min(capacities[capacities.length - 1 - i], left);
        weight -= logFactorial[cell];
        left -= cell;
      }
    }
    return weight;
  }

  double pValue() {
    Node start = new Node(rows, 0);
    start.ways.put(0L, 0.0);
    Map<List<Integer>, Node> stage = Map.of(Arrays.stream(rows).boxed().toList(), start);
    for (int column = 0; column < columns.length - 1; column++) {
      Map<List<Integer>, Node> next = new LinkedHashMap<>();
      stored = 0;
      for (Map.Entry<List<Integer>, Node> entry : stage.entrySet()) {
        if (!entry.getValue().ways.isEmpty()) {
          new Departures(entry.getKey(), entry.getValue(), column, next)
              .fill(0, columns[column], 0);
        }
      }
      stage = next;
    }
    return Math.min(1, sum);
  }

  /** The arcs out of one node: every way to fill its next column. */
  private final class Departures {
    private final int[] left;
    private final int column;
    private final Map<List<Integer>, Node> next;
    private final double[] weights;
    private final double[] ways;

    /** The log of the summed mass of the lightest so many partial tables. */
    private final double[] lighter;

    Departures(List<Integer> sums, Node node, int column, Map<List<Integer>, Node> next) {
      left = sums.stream().mapToInt(Integer::intValue).toArray();
      this.column = column;
      this.next = next;
      weights = node.ways.keySet().stream().mapToDouble(key -> key / GRID).toArray();
      ways = node.ways.values().stream().mapToDouble(Double::doubleValue).toArray();
      lighter = new double[ways.length + 1];
      lighter[0] = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < ways.length; k++) {
        lighter[k + 1] = logSum(lighter[k], ways[k] + weights[k]);
      }
    }

    void fill(int row, int count, double weight) {
      if (row == left.length) {
        arrive(weight);
        return;
      }
      int room = 0;
      for (int i = row + 1; i < left.length; i++) {
        room += left[i];
      }
      for (int cell = Math.max(0, count - room); cell <= Math.min(count, left[row]); cell++) {
        left[row] -= cell;
        fill(row + 1, count - cell, weight - logFactorial[cell]);
        left[row] += cell;
      }
    }

    private void arrive(double arc) {
      run.checkpoint();
      if (column == columns.length - 2) {
        double last = 0;
        for (int cell : left) {
          last -= logFactorial[cell];
        }
        sum += Math.exp(lighter[upTo(arc + last)] + arc + last - total);
      } else {
        int[] sorted = Arrays.stream(left).sorted().toArray();
        Node node =
            next.computeIfAbsent(
                Arrays.stream(sorted).boxed().toList(), key -> new Node(sorted, column + 1));
        int counted = upTo(arc + node.heaviest);
        sum += Math.exp(lighter[counted] + arc + node.all - total);
        int open = upTo(arc + node.lightest);
        stored -= node.ways.size();
        for (int k = counted; k < open; k++) {
          node.ways.merge(Math.round((weights[k] + arc) * GRID), ways[k], TableNetwork::logSum);
        }
        stored += node.ways.size();
        steps += 10 + 4L * Math.max(0, open - counted);
      }
      if (++steps > MOST_STEPS || stored + next.size() > MOST_STORED) {
        throw tooLarge();
      }
    }

    /** How many partial tables are no likelier than the one seen, with this much more weight. */
    private int upTo(double more) {
      int found = Arrays.binarySearch(weights, seen + 1e-7 - more);
      return found >= 0 ? found + 1 : -found - 1;
    }
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}

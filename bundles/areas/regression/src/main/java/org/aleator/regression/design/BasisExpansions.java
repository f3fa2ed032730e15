package org.aleator.regression.design;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.kernels.Order;
import org.aleator.kernels.Vectors;

/**
 * The functions of a formula that make several columns of one. Each learns a few numbers from the
 * fitted data, and uses them again on new data.
 */
final class BasisExpansions {
  static final Set<String> NAMES = Set.of("poly", "bs", "ns", "fourier", "wavelet");
  private static final int UNPLACED = Integer.MAX_VALUE;

  private BasisExpansions() {}

  static double[] learn(VariableCall call, double[] x) {
    double[] sorted = Arrays.stream(x).sorted().toArray();
    double[] distinct = Arrays.stream(sorted).distinct().toArray();
    if (distinct.length < 2) {
      throw new InputException(call.function() + "() needs a column that is not constant.");
    }
    // As a period, the range and one mean step: evenly spaced points then make orthogonal columns.
    double period = (sorted[x.length - 1] - sorted[0]) * distinct.length / (distinct.length - 1);
    if (call.function().equals("fourier")
        && Arrays.stream(call.numbers("period", 2))
            .anyMatch(given -> given == 0 || !Double.isFinite(given))) {
      throw new InputException("The period of fourier() must be finite, and not 0.");
    }
    return switch (call.function()) {
      case "poly" -> {
        call.allow(1, "degree", "raw");
        yield recurrence(call, x, distinct.length);
      }
      case "fourier" -> {
        call.allow(2, "k", "period");
        yield call.numbers("period", 2).length > 0
            ? new double[] {0, call.numbers("period", 2)[0]}
            : new double[] {sorted[0], period};
      }
      case "wavelet" -> {
        call.allow(1, "levels");
        yield new double[] {sorted[0] - period / distinct.length / 2, period};
      }

      default -> knots(call, sorted);
    };
  }

  /** Whether these could be what a call learnt. */
  static boolean couldLearn(VariableCall call, double[] learnt) {
    return switch (call.function()) {
      case "poly" ->
          learnt.length == 0
              || (learnt.length > 1
                  && learnt.length % 2 == 1
                  && IntStream.rangeClosed(0, learnt.length / 2).allMatch(d -> learnt[2 * d] > 0));
      case "fourier", "wavelet" -> learnt.length == 2 && learnt[1] != 0;
      default -> Recipe.areKnots(learnt);
    };
  }

  static double[] row(VariableCall call, double[] learnt, double x) {
    return switch (call.function()) {
      case "poly" -> polynomials(call, learnt, x);
      case "fourier" ->
          IntStream.range(0, 2 * call.count("k", 1, 1, 5000))
              .mapToDouble(j -> harmonic(j, (x - learnt[0]) / learnt[1]))
              .toArray();
      case "wavelet" ->
          IntStream.range(1, 1 << call.count("levels", 1, 1, 14))
              .mapToDouble(j -> haar(j, (x - learnt[0]) / learnt[1]))
              .toArray();

      case "ns" -> natural(new BSplines(learnt, 3), x);
      default ->
          withoutFirst(new BSplines(learnt, call.count("degree", UNPLACED, 3, 20)).row(x, 0));
    };
  }

  /** The centres and lengths of the three-term recurrence (Forsythe, 1957); none for raw powers. */
  private static double[] recurrence(VariableCall call, double[] x, int distinct) {
    if (Arrays.stream(call.numbers("raw", UNPLACED)).anyMatch(raw -> raw != 0)) {
      return new double[0];
    }
    int degree = call.count("degree", 1, 1, distinct - 1);
    double[] learnt = new double[2 * degree + 1];
    learnt[0] = Math.sqrt(x.length);
    double[] before = new double[x.length];
    double[] now = new double[x.length];
    Arrays.fill(now, 1 / learnt[0]);
    for (int d = 0; d < degree; d++) {
      for (int i = 0; i < x.length; i++) {
        learnt[2 * d + 1] += x[i] * now[i] * now[i];
      }
      for (int i = 0; i < x.length; i++) {
        before[i] = (x[i] - learnt[2 * d + 1]) * now[i] - learnt[2 * d] * before[i];
      }
      double length = Math.sqrt(Vectors.dot(before, before));
      learnt[2 * d + 2] = length;
      double[] next = Arrays.stream(before).map(value -> value / length).toArray();
      before = now;
      now = next;
    }
    return learnt;
  }

  private static double[] polynomials(VariableCall call, double[] learnt, double x) {
    if (learnt.length == 0) {
      return IntStream.rangeClosed(1, call.count("degree", 1, 1, 100))
          .mapToDouble(d -> Math.pow(x, d))
          .toArray();
    }
    double[] p = new double[learnt.length / 2 + 1];
    p[0] = 1 / learnt[0];
    for (int d = 0; d + 1 < p.length; d++) {
      p[d + 1] =
          ((x - learnt[2 * d + 1]) * p[d] - (d == 0 ? 0 : learnt[2 * d] * p[d - 1]))
              / learnt[2 * d + 2];
    }
    return withoutFirst(p);
  }

  private static double harmonic(int j, double turns) {
    int frequency = j / 2 + 1;
    double angle = 2 * Math.PI * (frequency * turns % 1);
    double value = j % 2 == 0 ? Math.sin(angle) : Math.cos(angle);
    // At the Nyquist frequency a column is nothing but rounding, which must not look like a signal.
    return Math.abs(value) < 1e-11 ? 0 : value;
  }

  private static double haar(int j, double share) {
    int scale = Integer.highestOneBit(j);
    double t = share * scale - (j - scale);
    return t < 0 || t >= 1 ? 0 : Math.copySign(Math.sqrt(scale), t < 0.5 ? 1 : -1);
  }

  private static double[] knots(VariableCall call, double[] sorted) {
    boolean natural = call.function().equals("ns");
    call.allow(1, natural ? new String[] {"df", "knots"} : new String[] {"df", "knots", "degree"});
    int least = natural ? 1 : call.count("degree", UNPLACED, 3, 20);
    int inner = Math.max(0, call.count("df", 1, least, sorted.length) - least);
    double[] given = call.numbers("knots", UNPLACED);
    DoubleStream inside =
        given.length > 0
            ? Arrays.stream(given)
            : IntStream.rangeClosed(1, inner)
                .mapToDouble(k -> Order.quantile(sorted, k / (inner + 1.0)));
    double[] knots =
        DoubleStream.concat(inside, DoubleStream.of(sorted[0], sorted[sorted.length - 1]))
            .sorted()
            .toArray();
    if (knots[0] < sorted[0]
        || knots[knots.length - 1] > sorted[sorted.length - 1]
        || Arrays.stream(knots).distinct().count() < knots.length) {
      throw new InputException(
          "The knots of "
              + call.function()
              + "() must differ and lie inside the data, and they are "
              + Arrays.toString(knots)
              + ". Lower df, or give knots = c(...).");
    }
    return knots;
  }

  /**
   * The cubic splines with no curvature at the boundary. Two reflections find them, which gives R's
   * columns.
   */
  private static double[] natural(BSplines splines, double x) {
    double low = splines.knots()[0];
    double high = splines.knots()[splines.knots().length - 1];
    double inside = Math.max(low, Math.min(high, x));
    double[] row = withoutFirst(splines.row(inside, 0));
    Vectors.axpy(x - inside, splines.row(inside, 1), 1, row, 0, row.length);
    double[][] all = {withoutFirst(splines.row(low, 2)), withoutFirst(splines.row(high, 2)), row};
    for (int k = 0; k < 2; k++) {
      double[] v = all[k];
      int count = v.length - k;
      v[k] += Math.copySign(Math.sqrt(Vectors.dot(v, k, v, k, count)), v[k] + 0.0);
      for (int other = k + 1; other < 3; other++) {
        Vectors.axpy(
            -2 * Vectors.dot(v, k, all[other], k, count) / Vectors.dot(v, k, v, k, count),
            v,
            k,
            all[other],
            k,
            count);
      }
    }
    return Arrays.copyOfRange(row, 2, row.length);
  }

  private static double[] withoutFirst(double[] row) {
    return Arrays.copyOfRange(row, 1, row.length);
  }
}

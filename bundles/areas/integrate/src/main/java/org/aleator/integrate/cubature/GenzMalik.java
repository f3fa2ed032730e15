package org.aleator.integrate.cubature;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.integrate.Cubature;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.MultipleIntegral;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.aleator.kernels.Order;
import org.osgi.service.component.annotations.Component;

/**
 * Halves the box with the largest error, across the axis along which the integrand's fourth
 * difference is largest.
 */
@Component
@Algorithm(
    name = "adaptive",
    summary = "Boxes with a rule of degree 7, halved where it is least sure",
    advice = "For a smooth integrand of two to about eight variables",
    literature = "Genz and Malik (1980)")
public record GenzMalik(Accuracy accuracy) implements Cubature {
  private static final double NEAR = Math.sqrt(9.0 / 70);
  private static final double FAR = Math.sqrt(9.0 / 10);
  private static final double CORNER = Math.sqrt(9.0 / 19);
  private static final int FEWEST_BOXES = 64;

  /** With the defaults. */
  public GenzMalik() {
    this(new Accuracy(1e-7, 0, 50_000_000));
  }

  private record Box(double[] centre, double[] half, double value, double error, int axis) {}

  private record Partition(IntegralValue integral, boolean graded) {}

  @Override
  public IntegralValue integrate(MultipleIntegral integral, Run run) {
    int n = integral.dimension();
    if (n < 2 || n > 15) {
      throw new InputException("This method takes from 2 to 15 variables, not " + n + ".");
    }
    UnitCube f = new UnitCube(integral);
    Partition first = subdivide(f, n, run);
    IntegralValue found = first.integral();
    if (!found.verdict().isOk() || !first.graded()) {
      return found;
    }
    // Beside small boxes, a ridge can run on through the corner of a large one and miss its nodes.
    IntegralValue second = subdivide(t -> warped(f, t), n, run).integral();
    double gap = Math.abs(found.value() - second.value());
    boolean agree = !(gap > 4 * (found.error() + second.error()));
    return new IntegralValue(
        found.value(),
        gap > found.error() + second.error() ? gap : found.error(),
        found.evaluations() + second.evaluations(),
        agree
            ? Verdict.OK
            : Verdict.notConverged(
                "Two ways of cutting up the region disagree, so some mass lies between the nodes. Narrow the limits, or use --method iterated."));
  }

  /** The same integral in coordinates whose halvings fall elsewhere. */
  private static double warped(UnitCube f, double[] t) {
    double[] u = new double[t.length];
    double stretch = 1;
    for (int i = 0; i < t.length; i++) {
      u[i] = t[i] + 0.3 * t[i] * (1 - t[i]);
      stretch *= 1 + 0.3 * (1 - 2 * t[i]);
    }
    return stretch * f.value(u);
  }

  /** Whether one box is a thousand times the size of another. */
  private static boolean isGraded(Collection<Box> boxes) {
    DoubleSummaryStatistics volumes =
        boxes.stream()
            .mapToDouble(box -> Arrays.stream(box.half).reduce(1, (a, b) -> a * b))
            .summaryStatistics();
    return volumes.getMax() > 1000 * volumes.getMin();
  }

  private Partition subdivide(MultivariateFunction f, int n, Run run) {
    long points = (1L << n) + 2L * n * n + 2L * n + 1;
    double[] halves = DoubleStream.generate(() -> 0.5).limit(n).toArray();
    PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble(box -> -box.error));
    boxes.add(box(f, halves, halves));
    while (true) {
      long evaluations = (2L * boxes.size() - 1) * points;
      double value = boxes.stream().mapToDouble(Box::value).sum();
      double mass = boxes.stream().mapToDouble(box -> Math.abs(box.value)).sum();
      double error = boxes.stream().mapToDouble(Box::error).sum() + Accuracy.ROUNDING * mass;
      boolean met = boxes.size() >= FEWEST_BOXES && error <= accuracy.goal(value, mass);
      if (met || !Double.isFinite(value) || evaluations >= accuracy.maxEvaluations()) {
        return new Partition(
            UnitCube.answer(
                value, error, mass, evaluations, met ? Verdict.OK : Accuracy.missed(evaluations)),
            isGraded(boxes));
      }
      List<Box> worst =
          Stream.generate(boxes::remove)
              .limit(boxes.size() < FEWEST_BOXES ? boxes.size() : boxes.size() / 8)
              .toList();
      Box[] parts = new Box[2 * worst.size()];
      run.parallel(
          parts.length,
          k -> {
            Box whole = worst.get(k / 2);
            double[] centre = whole.centre.clone();
            double[] half = whole.half.clone();
            half[whole.axis] /= 2;
            centre[whole.axis] += (2 * (k % 2) - 1) * half[whole.axis];
            parts[k] = box(f, centre, half);
          });
      Collections.addAll(boxes, parts);
    }
  }

  private static Box box(MultivariateFunction f, double[] centre, double[] half) {
    int n = centre.length;
    double[] sums = {f.value(centre), 0, 0, 0, 0};
    double[] roughness = new double[n];
    for (int i = 0; i < n; i++) {
      double near = at(f, centre, half, i, NEAR, i, 0) + at(f, centre, half, i, -NEAR, i, 0);
      double far = at(f, centre, half, i, FAR, i, 0) + at(f, centre, half, i, -FAR, i, 0);
      sums[1] += near;
      sums[2] += far;
      // Where the differences cannot tell the axes apart, the longest is cut.
      roughness[i] =
          Math.abs(near - 2 * sums[0] - (far - 2 * sums[0]) / 7)
              + (1e-10 * Math.abs(sums[0]) + 1e-300) * half[i];
      for (int k = 0; k < 4 * i; k++) {
        sums[3] +=
            at(f, centre, half, i, (k & 1) == 0 ? FAR : -FAR, k / 4, (k & 2) == 0 ? FAR : -FAR);
      }
    }
    for (int corner = 0; corner < 1 << n; corner++) {
      int signs = corner;
      sums[4] +=
          f.value(
              IntStream.range(0, n)
                  .mapToDouble(i -> centre[i] + (2 * ((signs >> i) & 1) - 1) * CORNER * half[i])
                  .toArray());
    }
    double volume = Arrays.stream(half).reduce(1, (product, side) -> product * 2 * side);
    double seventh =
        ((12824 - 9120.0 * n + 400.0 * n * n) * sums[0]
                + 2940 * sums[1]
                + (1820 - 400.0 * n) * sums[2]
                + 200 * sums[3]
                + 6859 * sums[4] / (1 << n))
            / 19683;
    double fifth =
        (729 - 950.0 * n + 50.0 * n * n) / 729 * sums[0]
            + 245.0 / 486 * sums[1]
            + (265 - 100.0 * n) / 1458 * sums[2]
            + 25.0 / 729 * sums[3];
    return new Box(
        centre,
        half,
        volume * seventh,
        volume * Math.abs(seventh - fifth),
        Order.of(roughness)[n - 1]);
  }

  private static double at(
      MultivariateFunction f,
      double[] centre,
      double[] half,
      int i,
      double alongI,
      int j,
      double alongJ) {
    double[] x = centre.clone();
    x[i] += alongI * half[i];
    x[j] += alongJ * half[j];
    return f.value(x);
  }
}

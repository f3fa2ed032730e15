package org.aleator.arima.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.filtering.ArimaOrder;

/**
 * The orders of a model. Its coefficients are in four blocks: ar, ma, sar and sma.
 *
 * <p>A search moves them through their partial autocorrelations. Those of an autoregression are
 * tanh(x), which cannot reach 1. Those of a moving average are sin(x), since its likelihood is
 * often greatest at 1, and must have a minimum there at a finite x.
 */
public record ArimaStructure(ArimaOrder order, ArimaOrder seasonal, int period) {
  private static final List<String> BLOCKS = List.of("ar", "ma", "sar", "sma");
  private static final int MOST_STATES = 1500;

  /** Refuses a model with too many states. */
  public ArimaStructure {
    long states =
        Math.max(order.p() + (long) period * seasonal.p(), order.q() + (long) period * seasonal.q())
            + order.d()
            + (long) period * seasonal.d();
    if (states > MOST_STATES) {
      throw new InputException(
          "This model reaches back "
              + states
              + " steps, and the limit is "
              + MOST_STATES
              + ". For a long season, use fourier() regressors.");
    }
  }

  /** The size of each block. */
  public int[] sizes() {
    return new int[] {order.p(), order.q(), seasonal.p(), seasonal.q()};
  }

  /** How many coefficients there are. */
  public int count() {
    return Arrays.stream(sizes()).sum();
  }

  /** Their names. */
  public List<String> names() {
    return IntStream.range(0, 4)
        .boxed()
        .flatMap(b -> IntStream.rangeClosed(1, sizes()[b]).mapToObj(lag -> BLOCKS.get(b) + lag))
        .toList();
  }

  /** The polynomial of the differences. */
  public double[] differences() {
    return LagPolynomials.differences(order.d(), seasonal.d(), period);
  }

  /** One block of a vector. */
  public double[] block(double[] all, int block) {
    int from = Arrays.stream(sizes(), 0, block).sum();
    return Arrays.copyOfRange(all, from, from + sizes()[block]);
  }

  /** The coefficients at a point of the search. */
  public double[] coefficients(double[] x) {
    return convert(
        x,
        own ->
            LagPolynomials.negated(
                LagPolynomials.fromPartials(Arrays.stream(own).map(Math::sin).toArray())));
  }

  /**
   * The same point with its moving averages as coefficients, in which the likelihood is smooth
   * across the unit circle.
   */
  public double[] forCurvature(double[] x) {
    double[] coefficients = coefficients(x);
    return IntStream.range(0, 4)
        .mapToObj(b -> block(b % 2 == 0 ? x : coefficients, b))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The nearest point of the search whose partial autocorrelations are all within 0.98. */
  public double[] inside(double[] x) {
    return IntStream.range(0, 4)
        .mapToObj(
            b ->
                Arrays.stream(block(x, b))
                    .map(
                        value ->
                            b % 2 == 0
                                ? Math.max(-2.3, Math.min(2.3, value))
                                : Math.asin(Math.max(-0.98, Math.min(0.98, Math.sin(value))))))
        .flatMapToDouble(own -> own)
        .toArray();
  }

  /** The coefficients at a point that {@link #forCurvature} gave. */
  public double[] fromCurvature(double[] x) {
    return convert(x, own -> own);
  }

  private double[] convert(double[] x, UnaryOperator<double[]> movingAverage) {
    return IntStream.range(0, 4)
        .mapToObj(
            b ->
                b % 2 == 0
                    ? LagPolynomials.fromPartials(
                        Arrays.stream(block(x, b)).map(StrictMath::tanh).toArray())
                    : movingAverage.apply(block(x, b)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The process with these coefficients. */
  public ArmaProcess process(double[] coefficients) {
    return new ArmaProcess(
        LagPolynomials.product(block(coefficients, 0), block(coefficients, 2), period),
        LagPolynomials.negated(
            LagPolynomials.product(
                LagPolynomials.negated(block(coefficients, 1)),
                LagPolynomials.negated(block(coefficients, 3)),
                period)));
  }

  /**
   * Whether the roots of both autoregressive factors, or of both moving-average ones, are farther
   * out than this.
   */
  public boolean rootsExceed(double[] coefficients, boolean movingAverage, double radius) {
    return IntStream.of(0, 2)
        .allMatch(
            b ->
                LagPolynomials.rootsExceed(
                    movingAverage
                        ? LagPolynomials.negated(block(coefficients, b + 1))
                        : block(coefficients, b),
                    radius));
  }

  @Override
  public String toString() {
    return order + (seasonal.equals(ArimaOrder.NONE) ? "" : seasonal + "[" + period + "]");
  }
}

package org.aleator.api.integrate;

import java.util.List;
import java.util.Optional;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;

/**
 * The value of an integral.
 *
 * @param value the value
 * @param error an estimate of the absolute error, meant to be an upper bound
 * @param evaluations the points at which the integrand was evaluated
 * @param table the method's own working, if it has one to show, such as Romberg's triangle
 * @param verdict whether the value and the error can be trusted
 */
public record IntegralValue(
    double value, double error, long evaluations, Optional<List<double[]>> table, Verdict verdict)
    implements Outcome {
  /** Without a table. */
  public IntegralValue(double value, double error, long evaluations, Verdict verdict) {
    this(value, error, evaluations, Optional.empty(), verdict);
  }
}

package org.aleator.numerics.derivatives;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.numerics.Derivative;
import org.aleator.api.numerics.Differentiator;
import org.aleator.api.result.Verdict;
import org.osgi.service.component.annotations.Component;

/**
 * The derivative that the function brings: for a formula, the chain rule applied to its operations.
 */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "automatic",
    summary = "The chain rule, exact to rounding",
    advice = "For any formula; a Java lambda needs differences")
public final class AutomaticDerivative implements Differentiator {
  @Override
  public Derivative at(UnivariateFunction f, double x, Run run) {
    if (Arrays.stream(f.getClass().getMethods())
        .anyMatch(
            method ->
                method.getName().equals("derivative")
                    && method.getDeclaringClass() == UnivariateFunction.class)) {
      throw new InputException(
          "This function brings no derivative. Write it as a formula, or use richardson.");
    }
    double slope = Double.isFinite(f.value(x)) ? f.derivative().value(x) : Double.NaN;
    return new Derivative(
        slope,
        Optional.empty(),
        Optional.empty(),
        1,
        Double.isFinite(slope)
            ? Verdict.OK
            : Verdict.undefined("The function or its derivative is not finite at " + x + "."));
  }
}

package org.aleator.api.facade;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.OdeSolution;
import org.aleator.api.integrate.OdeSolver;

/** Integrals, as the {@code integrate} commands find them. */
public final class Integration extends Request<Integration> {
  Integration(Call call) {
    super(call, Integration::new);
  }

  /** With these points at which the integrand jumps, peaks or is singular. */
  public Integration breaks(double... points) {
    return option("breaks", points.clone());
  }

  /** The integral between limits that may be infinite. */
  public IntegralValue quad(UnivariateFunction f, double lower, double upper) {
    return call.with("f", f)
        .with("lower", lower)
        .with("upper", upper)
        .answer("integrate:quad", IntegralValue.class);
  }

  /** The integral over a box. */
  public IntegralValue cubature(MultivariateFunction f, double[] lower, double[] upper) {
    if (lower.length != upper.length) {
      throw new InputException(
          "There are " + lower.length + " lower limits and " + upper.length + " upper ones.");
    }
    return call.with("f", f)
        .with("lower", named(lower))
        .with("upper", named(upper))
        .answer("integrate:cubature", IntegralValue.class);
  }

  /** The solution of y' = f(t, y). The only option that it takes is the method. */
  public OdeSolution ode(OdeSolver.Rates rates, InitialValueProblem problem) {
    List<Object> method = call.arguments().get("method");
    Arguments options = call.arguments().without("method");
    return call.run(
        run ->
            (method.isEmpty()
                    ? run.use(OdeSolver.class, options)
                    : run.use(OdeSolver.class, method.get(0).toString(), options))
                .solve(rates, problem, run));
  }

  private static String named(double[] limits) {
    return IntStream.range(0, limits.length)
        .mapToObj(i -> "x" + (i + 1) + "=" + limits[i])
        .collect(Collectors.joining(","))
        .replace("Infinity", "inf");
  }
}

package org.aleator.integrate.cubature;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.integrate.Cubature;
import org.aleator.api.integrate.Integral;
import org.aleator.api.integrate.IntegralValue;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.integrate.MultipleIntegral;
import org.aleator.api.result.Verdict;
import org.aleator.integrate.line.Accuracy;
import org.osgi.service.component.annotations.Component;

/** One integral inside another, each by the integrator in force. */
@Component(property = Kind.DEFAULT)
@Algorithm(
    name = "iterated",
    summary = "One integral inside another",
    advice = "The surest, for two or three variables")
public record Iterated(Accuracy accuracy) implements Cubature {
  private static final int MOST_DIMENSIONS = 3;

  /** With the defaults. */
  public Iterated() {
    this(new Accuracy(1e-8, 0, 3_000_000_000L));
  }

  @Override
  public IntegralValue integrate(MultipleIntegral integral, Run run) {
    if (integral.dimension() > MOST_DIMENSIONS) {
      throw new InputException(
          "Iterated integrals take at most "
              + MOST_DIMENSIONS
              + " variables. Use adaptive, or rqmc.");
    }
    return new Nest(integral, run).over(0, new RegionTrail());
  }

  private final class Nest {
    private final MultipleIntegral integral;
    private final Run run;
    private final double[] point;
    private final List<Integrator> integrators;
    private long evaluations;

    Nest(MultipleIntegral integral, Run run) {
      this.integral = integral;
      this.run = run;
      this.point = new double[integral.dimension()];
      this.integrators =
          IntStream.range(0, point.length)
              .mapToObj(
                  level ->
                      run.use(
                          Integrator.class,
                          Arguments.of("tolerance", accuracy.tolerance() / Math.pow(30, level))
                              .and(
                                  "absolute-tolerance",
                                  level == 0 ? accuracy.absoluteTolerance() : 0)
                              .and("max-evaluations", 100_000)
                              .and("search", 0)))
              .toList();
    }

    /**
     * The inner integrals' errors are taken to be the same share of the whole as they are of their
     * own values.
     */
    IntegralValue over(int level, RegionTrail trail) {
      double[] inner = {0, 0};
      List<Verdict> failures = new ArrayList<>();
      RegionTrail innerTrail = new RegionTrail();
      UnivariateFunction section =
          x -> {
            point[level] = x;
            if (level == point.length - 1) {
              evaluations++;
              return integral.function().value(point);
            }
            IntegralValue part =
                evaluations > accuracy.maxEvaluations()
                    ? new IntegralValue(Double.NaN, 0, 0, Accuracy.missed(evaluations))
                    : over(level + 1, innerTrail);
            if (Double.isFinite(part.value() + part.error())) {
              inner[0] += part.error();
              inner[1] += Math.abs(part.value());
            } else if (failures.isEmpty()) {
              failures.add(part.verdict());
            }
            return part.value();
          };
      IntegralValue outer =
          trail.integrate(
              level == 0 ? 0 : point[level - 1],
              Integral.of(
                  section,
                  integral.lower().get(level).value(point),
                  integral.upper().get(level).value(point)),
              one -> integrators.get(level).integrate(one, run));
      double share = inner[1] > 0 ? inner[0] / inner[1] : 0;
      Verdict verdict =
          !outer.verdict().isOk()
              ? failures.stream().findFirst().orElse(outer.verdict())
              : share > 1000 * accuracy.tolerance() && share * Math.abs(outer.value()) > 1e-12
                  ? Accuracy.missed(evaluations)
                  : Verdict.OK;
      return new IntegralValue(
          outer.value(), outer.error() + share * Math.abs(outer.value()), evaluations, verdict);
    }
  }
}

package org.aleator.numerical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.optimize.MinimizationProblem;
import org.aleator.api.optimize.Minimum;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;

/**
 * Tells whether the point at which a method stopped is a minimum, since small steps alone do not.
 * It trusts only values: derivatives suggest directions, and the objective is tried along them.
 */
public final class OptimumJudge {
  /** Past this many variables no Hessian is formed. */
  public static final int MOST_VARIABLES = 200;

  /** The verdict on a point from which a lower one can be reached, though not along the slope. */
  public static final Verdict AT_A_KINK =
      Verdict.notConverged(
          "The method stopped at a kink, where the slope misleads, and the objective still improves nearby. Try --method nelder-mead.");

  /** The verdict on a point from which the slope, or Newton's step, still leads down. */
  public static final Verdict STALLED =
      Verdict.notConverged(
          "The method stalled short of the optimum: the objective still improves nearby. Try lbfgs or newton, or rescale the variables.");

  /** How near a method of unknown accuracy, which may be a random search, must have come. */
  private static final double ROUGH = 0.005;

  private static final double SINGULAR = 1e-9;

  private final MinimizationProblem problem;
  private final Neighborhood around;
  private final double accuracy;
  private final Run run;

  /**
   * What was found.
   *
   * @param sort what sort of point it is
   * @param verdict ok only for a minimum
   * @param lower a lower point from which a method could go on, if its own steps would not find
   *     one; there may be one beside a minimum that is within its accuracy
   * @param evaluations what the judgement cost
   */
  public record Finding(
      Minimum.Sort sort, Verdict verdict, Optional<double[]> lower, long evaluations) {}

  private OptimumJudge(
      MinimizationProblem problem, double[] x, double f, double accuracy, Run run) {
    this.problem = problem;
    this.around = new Neighborhood(problem, x, f, run);
    this.accuracy = accuracy;
    this.run = run;
  }

  /** Looks for a lower point inside the bounds, at more than this relative distance. */
  public static Finding examine(
      MinimizationProblem problem, double[] x, double f, double accuracy, Run run) {
    return new OptimumJudge(problem, x, f, accuracy, run).examine();
  }

  /**
   * A method's answer, unless it is judged to be no minimum. The platform's own methods have asked
   * already.
   */
  public static Minimum confirmed(
      Object method, MinimizationProblem problem, Minimum claimed, Run run) {
    if (!claimed.verdict().isOk() || hasAsked(method)) {
      return claimed;
    }
    Finding finding = examineClaim(problem, claimed.x(), ROUGH, run);
    double f =
        claimed.x().length == problem.start().length
            ? problem.objective().value(claimed.x())
            : Double.NaN;
    return new Minimum(
        claimed.x(),
        f,
        finding.sort(),
        claimed.multipliers(),
        claimed.progress(),
        finding.verdict());
  }

  /** Judges any point at all: it may be infeasible, and the problem may have constraints. */
  public static Finding examineClaim(
      MinimizationProblem problem, double[] x, double accuracy, Run run) {
    double f = x.length == problem.start().length ? problem.objective().value(x) : Double.NaN;
    Verdict verdict;
    if (!Double.isFinite(f) || !Arrays.equals(problem.from(x).start(), x)) {
      verdict =
          Verdict.failed(
              "The method ended outside the bounds, or where the objective is not finite.");
    } else if (problem.constraints().isEmpty()) {
      return examine(problem, x, f, accuracy, run);
    } else {
      verdict = new KarushKuhnTucker(problem, x, run).judge(accuracy);
    }
    return new Finding(Minimum.Sort.UNKNOWN, verdict, Optional.empty(), 1);
  }

  static boolean hasAsked(Object method) {
    return method.getClass().getName().startsWith("org.aleator.optimize.");
  }

  private Finding examine() {
    double[] x = around.x;
    double[] gradient = around.gradient(x);
    double[] downhill =
        Double.isFinite(Vectors.sum(gradient)) ? around.downhill(gradient) : new double[x.length];
    int[] free = IntStream.range(0, x.length).filter(i -> !around.isHeld(gradient, i)).toArray();
    double[] hessian =
        new double[x.length > MOST_VARIABLES || free.length == 0 ? 0 : x.length * x.length];
    if (hessian.length > 0) {
      problem.objective().hessian(x, hessian);
      around.measure(hessian);
    }
    if (!Double.isFinite(around.tried(downhill, 1e-8))
        && Double.isFinite(around.tried(downhill, -1e-8))
        && around.tried(downhill, -1e-8) > around.f + around.noise) {
      return notConverged(
          "The objective keeps improving up to the edge of its domain, and may be unbounded there. If the edge is allowed, give it as --lower or --upper.",
          Optional.empty());
    }
    Optional<ScaledHessian> curvature =
        hessian.length == 0 ? Optional.empty() : ScaledHessian.of(hessian, x, free, run);
    double[] newton = curvature.map(found -> found.solve(downhill)).orElse(new double[x.length]);
    double rise = around.rise(downhill, accuracy);
    if (rise < -around.noise || around.falls(newton, accuracy)) {
      return stalled(Optional.empty());
    }
    if (fallsAtItsOwnScale(newton)) {
      return stalled(around.lower());
    }
    if (free.length > 0
        && accuracy < 1
        && (curvature.isEmpty() || misleads(hessian, gradient, newton, rise))) {
      if (KinkDescent.finds(around, gradient, accuracy)) {
        return new Finding(Minimum.Sort.UNKNOWN, AT_A_KINK, around.lower(), around.evaluations());
      }
      if (runsAway(newton)) {
        return found(
            Minimum.Sort.FLAT,
            Verdict.undefined(
                "The objective has its best value at infinity: it is as good or better however far the point moves out."));
      }
    }
    Finding finding =
        curvature
            .map(this::classify)
            .orElseGet(
                () ->
                    found(
                        free.length == 0 ? Minimum.Sort.MINIMUM : Minimum.Sort.UNKNOWN,
                        Verdict.OK));
    return finding.sort() == Minimum.Sort.MINIMUM && isWorthPolishing(newton, downhill)
        ? new Finding(finding.sort(), finding.verdict(), around.lower(), around.evaluations())
        : finding;
  }

  /**
   * A point far from the origin can be within its relative accuracy and still have much to gain, as
   * when a coordinate is a timestamp.
   */
  private boolean isWorthPolishing(double[] newton, double[] downhill) {
    double enough = Math.max(1e-8, 1e-10 * Math.abs(around.f));
    return accuracy <= 1e-4
        && Vectors.dot(newton, downhill) / 2 > enough
        && around.value(around.along(1, newton)) < around.f - enough / 2;
  }

  private Finding found(Minimum.Sort sort, Verdict verdict) {
    return new Finding(sort, verdict, Optional.empty(), around.evaluations());
  }

  private Finding notConverged(String reason, Optional<double[]> lower) {
    return new Finding(
        Minimum.Sort.UNKNOWN, Verdict.notConverged(reason), lower, around.evaluations());
  }

  private Finding stalled(Optional<double[]> lower) {
    return new Finding(Minimum.Sort.UNKNOWN, STALLED, lower, around.evaluations());
  }

  /**
   * Moves of a guarded size pass over an optimum that is itself tiny, such as 1e-12. Newton's step
   * shows one, unless zero is as good as where that step leads.
   */
  private boolean fallsAtItsOwnScale(double[] newton) {
    double[] x = around.x;
    double[] target = around.along(1, newton);
    double[] zeroed = target.clone();
    boolean tiny = false;
    for (int i = 0; i < x.length && accuracy < 0.01; i++) {
      double step = Math.abs(target[i] - x[i]);
      // A step that cancels the coordinate leads to zero, up to its own rounding.
      if (step > 10 * accuracy * Math.abs(x[i])
          && Math.abs(x[i]) < Neighborhood.LEAST_SIZE
          && Math.abs(target[i]) > 1e-3 * step) {
        tiny = true;
        zeroed[i] = 0;
      }
    }
    if (!tiny) {
      return false;
    }
    double there = around.value(target);
    double margin = 1e-9 * Math.abs(around.f) + Double.MIN_NORMAL;
    return there < around.f - margin && around.value(problem.from(zeroed).start()) > there + margin;
  }

  /**
   * Whether the quadratic model has failed: it promised a step that gained nothing, or missed the
   * rise that was seen.
   */
  private boolean misleads(double[] hessian, double[] gradient, double[] newton, double rise) {
    if (around.length(newton, accuracy) > 2 * accuracy) {
      return true;
    }
    double[] step =
        Vectors.plus(
            around.moved(around.downhill(gradient), 2 * accuracy).orElse(around.x), -1, around.x);
    double bend = Vectors.dot(step, Matrix.wrap(step.length, step.length, hessian).times(step)) / 2;
    double expected = Vectors.dot(gradient, step) + bend;
    return Math.abs(rise - expected) > 0.5 * Math.abs(expected) + 10 * around.noise;
  }

  /**
   * Whether Newton's step leads outward, along a ray on which nothing is lost however far one goes.
   */
  private boolean runsAway(double[] newton) {
    double[] x = around.x;
    double[] sizes = around.sizes(1);
    double length = around.length(newton, 1);
    double[] ray =
        IntStream.range(0, x.length)
            .mapToDouble(
                i ->
                    Math.abs(newton[i]) > 0.1 * length * sizes[i] && Math.abs(x[i]) >= 1 ? x[i] : 0)
            .toArray();
    double slack = 1e3 * around.noise;
    return Vectors.dot(ray, newton) > 0
        && Arrays.equals(around.along(100, ray), Vectors.plus(x, 100, ray))
        && DoubleStream.of(1, 10, 100)
            .allMatch(t -> around.value(around.along(t, ray)) <= around.f + slack)
        && around.value(around.along(-0.999, ray)) > around.f + 10 * slack;
  }

  private Finding classify(ScaledHessian curvature) {
    int falling = 0;
    List<double[]> unbent = new ArrayList<>();
    int level = 0;
    for (int k = 0; k < curvature.size(); k++) {
      if (curvature.value(k) <= SINGULAR) {
        double[] direction = curvature.direction(k);
        unbent.add(direction);
        if (fallsEitherWay(direction)) {
          falling++;
        } else if (DoubleStream.of(0.5, -0.5)
            .anyMatch(
                distance ->
                    Math.abs(around.tried(direction, distance) - around.f)
                        <= around.noise + 1e-20 * curvature.scale())) {
          level++;
        }
      }
    }
    if (falling > 0 || fallsBetween(unbent)) {
      boolean peak = falling == curvature.size() && curvature.value(0) < 0;
      return found(
          peak ? Minimum.Sort.MAXIMUM : Minimum.Sort.SADDLE,
          Verdict.notConverged(
              "The method stopped at "
                  + (peak ? "the opposite extreme" : "a saddle point")
                  + ": the slope is zero there, but it is not the optimum. Begin somewhere else."));
    }
    if (level == curvature.size() && !around.isBounded()) {
      return found(
          Minimum.Sort.FLAT,
          Verdict.notConverged(
              "The objective is flat where the method stopped, so this may be a plateau, or its best value may lie at infinity. Begin somewhere else."));
    }
    if (level > 0) {
      run.warn("The objective is flat in some direction, so the optimum is not unique.");
    }
    return found(level > 0 ? Minimum.Sort.FLAT : Minimum.Sort.MINIMUM, Verdict.OK);
  }

  private boolean fallsEitherWay(double[] direction) {
    return DoubleStream.of(1e-3, -1e-3, 0.03, -0.03)
        .anyMatch(distance -> around.tried(direction, distance) < around.f - around.noise);
  }

  /** A product such as x y z is level along each axis through 0, and falls between them. */
  private boolean fallsBetween(List<double[]> unbent) {
    SplittableRandom signs = new SplittableRandom(1);
    for (int trial = 0; unbent.size() > 1 && trial < 16; trial++) {
      double[] mixed = new double[around.x.length];
      for (double[] direction : unbent) {
        double weight =
            trial == 0 ? Math.copySign(1, Vectors.sum(direction)) : signs.nextDouble(-1, 1);
        Vectors.axpy(weight / around.length(direction, 1), direction, 0, mixed, 0, mixed.length);
      }
      // In a corner of the bounds only the way inward is open.
      for (int i = 0; i < mixed.length && trial % 2 == 0; i++) {
        mixed[i] =
            around.x[i] <= problem.lower()[i]
                ? Math.abs(mixed[i])
                : around.x[i] >= problem.upper()[i] ? -Math.abs(mixed[i]) : mixed[i];
      }
      if (fallsEitherWay(mixed)) {
        return true;
      }
    }
    return false;
  }
}

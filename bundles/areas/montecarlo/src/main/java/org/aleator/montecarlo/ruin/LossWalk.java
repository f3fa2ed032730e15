package org.aleator.montecarlo.ruin;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.RuinProbability;
import org.aleator.api.montecarlo.RuinProblem;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Distribution;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.ExponentialTilt;
import org.aleator.montecarlo.models.SimulationModel;

/**
 * An insurer's loss as a random walk, seen at the claims.
 *
 * @param rate the income between claims is exponential at this rate
 */
record LossWalk(
    CompiledStatements walk, Scope scope, Distribution claims, double rate, double reserve) {
  static LossWalk of(RuinProblem problem, Optional<Integer> horizon, Run run) {
    double rate = problem.arrivalRate() / problem.premium();
    Scope scope = problem.constants().with("reserve", problem.reserve());
    CompiledStatements walk =
        CompiledStatements.of(
                List.of("loss = 0"),
                List.of(
                    "claim ~ " + problem.claims(),
                    "income ~ exponential(" + rate + ")",
                    "loss = loss + claim - income"),
                Optional.of("loss > reserve"),
                horizon,
                scope,
                run)
            .watched(run);
    Distribution claims =
        walk.draws()
            .get(0)
            .target()
            .fixed()
            .filter(law -> law.support().lower() >= 0 && law.support().upper() > 0)
            .orElseThrow(
                () ->
                    new InputException(
                        "--claims must be a fixed law of one number that is never negative."));
    return new LossWalk(walk, scope, claims, rate, problem.reserve());
  }

  /** The mean step of the loss under a tilt. */
  double drift(ExponentialTilt tilt, double theta) {
    return tilt.mean(theta) - 1 / (rate + theta);
  }

  /** The least tilt that is not too small, under which ruin must be certain. */
  double solve(ExponentialTilt tilt, DoublePredicate tooSmall) {
    double theta = ExponentialTilt.boundary(tooSmall, rate);
    if (!(drift(tilt, theta) > 0)) {
      throw new InputException(
          "No tilt makes ruin certain: the claims' tail is too heavy, or the premium barely exceeds them. Use --method truncated.");
    }
    return theta;
  }

  /** The chance of ruin, from paths under the tilt that the function chooses. */
  RuinProbability tilted(ToDoubleFunction<ExponentialTilt> choice, SamplingPlan plan, Run run) {
    if (!(claims.mean() * rate < 1)) {
      run.warn(
          "The premium does not exceed the mean claims in a unit of time, so ruin is certain and nothing was simulated.");
      return new RuinProbability(
          new MeanEstimate(1.0, 0.0, new Interval(1, 1), 0, Verdict.OK),
          Optional.of(1.0),
          Optional.empty());
    }
    ExponentialTilt tilt = new ExponentialTilt(claims);
    double theta = choice.applyAsDouble(tilt);
    if (drift(tilt, theta) <= 0) {
      throw new InputException(
          "Under the tilt "
              + theta
              + " ruin is not certain, so paths might never end. Raise --theta.");
    }
    CompiledStatements paths;
    try {
      paths =
          walk.redraw(
              draw ->
                  draw.name().equals("claim")
                      ? tilt.apply(draw, theta, run)
                      : new ExponentialTilt(draw.target().fixed().orElseThrow())
                          .apply(draw, -theta, run));
    } catch (InputException e) {
      throw new InputException(e.getMessage() + " Use --method truncated.", e);
    }
    return estimate(paths, Optional.of(theta), plan, run);
  }

  RuinProbability estimate(
      CompiledStatements paths, Optional<Double> theta, SamplingPlan plan, Run run) {
    SimulationModel model =
        paths.model(SimulationModel.quantity("loss > reserve", paths, scope, run), scope);
    return new RuinProbability(VarianceReduction.mean(model, plan, run), exact(), theta);
  }

  private Optional<Double> exact() {
    return claims
        .member()
        .filter(member -> member.family().equals("exponential"))
        .map(
            member ->
                Math.min(1, rate * claims.mean() * Math.exp((rate - 1 / claims.mean()) * reserve)));
  }
}

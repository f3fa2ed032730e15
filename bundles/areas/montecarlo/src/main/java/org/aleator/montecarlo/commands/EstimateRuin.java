package org.aleator.montecarlo.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Interval;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.api.variates.Distribution;
import org.aleator.montecarlo.engine.Effort;
import org.aleator.montecarlo.estimators.VarianceReduction;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.ExponentialTilt;
import org.aleator.montecarlo.models.SimulationModel;
import org.osgi.service.component.annotations.Component;

/**
 * The chance that compound Poisson claims ever exceed a reserve and the premiums. The loss is a
 * random walk, seen at the claims.
 */
@Component
@Command(
    name = "montecarlo:ruin",
    summary = "Estimate an insurer's probability of ruin",
    example =
        "--claims 'gamma(2, 2)' --arrival-rate 1 --premium 1.2 --reserve 10 --n 10000 --seed 1")
public final class EstimateRuin implements Operation<EstimateRuin.Options> {
  /**
   * The walk is tilted by Lundberg's root, or by another amount, or is left alone and cut short.
   */
  public enum Walk {
    SIEGMUND,
    TILTED,
    TRUNCATED
  }

  public record Options(
      @Option("The law of a claim, as 'gamma(2, 1)'") String claims,
      @Option(value = "The claims in a unit of time", above = 0) double arrivalRate,
      @Option(value = "The income in a unit of time", above = 0) double premium,
      @Option(value = "The capital at the start", min = 0) double reserve,
      @Option(value = "How ruin is made to happen", byDefault = "siegmund") Walk method,
      @Option(value = "For tilted: the tilt; by default that which reverses the drift", above = 0)
          Optional<Double> theta,
      @Option(
              value = "For truncated: the claims after which a path is given up; 1000 by default",
              min = 1)
          Optional<Integer> horizon,
      @Option("Further estimators, as antithetic") List<MeanEstimator> estimator,
      @Option("Constants, as a=1,b=2") Scope let,
      Effort effort) {}

  private record Answer(
      @Inline MeanEstimate mean, Optional<Double> exact, Optional<Double> theta, Verdict verdict)
      implements Outcome {}

  @Override
  public Object run(Options options, Run run) {
    boolean truncated = options.method() == Walk.TRUNCATED;
    if ((options.theta().isPresent() && options.method() != Walk.TILTED)
        || (options.horizon().isPresent() && !truncated)) {
      throw new InputException("--theta belongs to --method tilted, and --horizon to truncated.");
    }
    double rate = options.arrivalRate() / options.premium();
    Scope scope = options.let().with("reserve", options.reserve());
    Optional<Integer> horizon =
        truncated ? options.horizon().or(() -> Optional.of(1000)) : Optional.empty();
    CompiledStatements walk =
        CompiledStatements.of(
                List.of("loss = 0"),
                List.of(
                    "claim ~ " + options.claims(),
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
    if (!(claims.mean() * rate < 1) && !truncated) {
      run.warn(
          "The premium does not exceed the mean claims in a unit of time, so ruin is certain and nothing was simulated.");
      return new Answer(
          new MeanEstimate(1.0, 0.0, new Interval(1, 1), 0, Verdict.OK),
          Optional.of(1.0),
          Optional.empty(),
          Verdict.OK);
    }
    Optional<Double> theta = Optional.empty();
    if (truncated) {
      run.warn(
          "Only ruin within "
              + horizon.orElseThrow()
              + " claims is counted, so the estimate is too low for ruin at any time.");
    } else {
      ExponentialTilt tilt = new ExponentialTilt(claims);
      double chosen = theta(options, tilt, rate);
      try {
        walk =
            walk.redraw(
                draw ->
                    draw.name().equals("claim")
                        ? tilt.apply(draw, chosen, run)
                        : new ExponentialTilt(draw.target().fixed().orElseThrow())
                            .apply(draw, -chosen, run));
      } catch (InputException e) {
        throw new InputException(e.getMessage() + " Use --method truncated.", e);
      }
      theta = Optional.of(chosen);
    }
    MeanEstimate mean =
        VarianceReduction.mean(
            walk.model(SimulationModel.quantity("loss > reserve", walk, scope, run), scope),
            options.estimator(),
            options.effort(),
            run);
    return new Answer(mean, exact(claims, rate, options.reserve()), theta, mean.verdict());
  }

  private static Optional<Double> exact(Distribution claims, double rate, double reserve) {
    return claims
        .member()
        .filter(member -> member.family().equals("exponential"))
        .map(
            member ->
                Math.min(1, rate * claims.mean() * Math.exp((rate - 1 / claims.mean()) * reserve)));
  }

  /** The income between claims is exponential at this rate. */
  private static double theta(Options options, ExponentialTilt claims, double rate) {

    DoubleUnaryOperator drift = theta -> claims.mean(theta) - 1 / (rate + theta);
    DoublePredicate tooSmall =
        options.method() == Walk.SIEGMUND
            ? theta -> claims.cumulant(theta) < Math.log1p(theta / rate)
            : theta -> drift.applyAsDouble(theta) < -drift.applyAsDouble(0);
    double chosen = options.theta().orElseGet(() -> ExponentialTilt.boundary(tooSmall, rate));
    if (options.theta().isEmpty() && !(drift.applyAsDouble(chosen) > 0)) {
      throw new InputException(
          "No tilt makes ruin certain: the claims' tail is too heavy, or the premium barely exceeds them. Use --method truncated.");
    }
    if (drift.applyAsDouble(chosen) <= 0) {
      throw new InputException(
          "Under the tilt "
              + chosen
              + " ruin is not certain, so paths might never end. Raise --theta.");
    }
    return chosen;
  }
}

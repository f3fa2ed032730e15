package org.aleator.montecarlo.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.Quantity;
import org.aleator.montecarlo.models.VariableSource;
import org.osgi.service.component.annotations.Component;

/**
 * Runs accept-reject to a fixed number of acceptances, and weighs every proposal by its chance of
 * having been one of them, given where the run stopped.
 */
@Component
@Algorithm(
    name = "recycled-rejection",
    summary = "Accept-reject that also uses the rejected proposals",
    advice = "When the ratio to the proposal is bounded",
    literature = "Casella and Robert (1996)")
public record RecycledRejection(
    ImportanceProposals proposals,
    @Option(
            value = "A bound on the density over the proposal's; found by trial if not given",
            min = 1,
            max = 10_000)
        Optional<Double> envelope,
    @Option(value = "The acceptances in each independent run", min = 2, max = 200) int acceptances)
    implements MeanEstimator, VarianceReduction {
  /** With no proposal yet. */
  public RecycledRejection() {
    this(ImportanceProposals.NONE, Optional.empty(), 20);
  }

  @Override
  public Stage stage() {
    return Stage.LAW;
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    VariableSource proposed =
        design.source().redraw(proposals.required("recycled-rejection", design, true, run));
    double bound =
        envelope.orElseGet(
            () ->
                1.1
                    * Math.exp(
                        Arrays.stream(Batch.of(proposed, 16 * Batch.SIZE, run.stream()).logWeight())
                            .max()
                            .orElseThrow()));
    if (!(bound >= 1 && bound <= 10_000)) {
      throw new InputException(
          "The density is too far from the proposal's for rejection. Use --method importance.");
    }
    design.summarize(
        new Runs(proposed, design.value(), bound, acceptances, run),
        (int) Math.round(bound * acceptances));
  }

  private record Runs(
      VariableSource proposed, Quantity value, double bound, int acceptances, Run run)
      implements VariableSource {
    @Override
    public List<String> variables() {
      return List.of("recycled", "accepted");
    }

    /**
     * Carries, for each count j of acceptances so far, its chance and the mean sum of accepted
     * values times that chance.
     */
    @Override
    public void draw(Batch batch) {
      double[] chance = new double[acceptances];
      double[] sum = new double[acceptances];
      chance[0] = 1;
      int accepted = 0;
      for (int done = 0, tries = 0; done < batch.count(); tries++) {
        run.checkpoint();
        if (tries > 1000 * bound) {
          throw new InputException(
              "Almost no proposal is accepted. Check --proposal and --envelope.");
        }
        Batch next = Batch.of(proposed, Batch.SIZE, batch.random());
        double[] values = value.values(next);
        for (int i = 0; i < values.length && done < batch.count(); i++) {
          double w = Math.exp(next.logWeight()[i]) / bound;
          if (!(w <= 1 + 1e-9)) {
            throw new InputException(
                "The density exceeds "
                    + bound
                    + " times the proposal's. Raise --envelope, or use a proposal with heavier tails.");
          }
          accepted += batch.random().uniform() < w ? 1 : 0;
          if (accepted < acceptances) {
            advance(chance, sum, w, w == 0 ? 0 : values[i]);
            continue;
          }
          batch.x()[0][done] =
              (sum[acceptances - 1] / chance[acceptances - 1] + values[i]) / acceptances;
          batch.x()[1][done++] = values[i];
          Arrays.fill(chance, 0);
          Arrays.fill(sum, 0);
          chance[0] = 1;
          accepted = 0;
          tries = 0;
        }
      }
    }

    private static void advance(double[] chance, double[] sum, double w, double value) {
      for (int j = chance.length - 1; j > 0; j--) {
        sum[j] = (1 - w) * sum[j] + w * (sum[j - 1] + value * chance[j - 1]);
        chance[j] = (1 - w) * chance[j] + w * chance[j - 1];
      }
      chance[0] *= 1 - w;
    }
  }
}

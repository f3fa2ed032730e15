package org.aleator.em.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.Curvature;
import org.aleator.numerical.DifferenceSteps;

/** The covariance of an estimate, in six ways. */
public record EmStandardErrors(
    LatentModel model, double[] theta, EmDriver driver, int replicates, Run run) {
  private static final int DRAWS = 50_000;

  /** The ways. */
  public enum Way {
    LOUIS,
    OAKES,
    SUPPLEMENTED,
    EMPIRICAL,
    NUMERICAL,
    BOOTSTRAP
  }

  /**
   * The covariance, with zeros for a parameter that has none; empty, with a warning, if it does not
   * exist.
   */
  public Optional<Matrix> covariance(Way way) {
    if (way == Way.BOOTSTRAP) {
      return bootstrap();
    }
    Expectation e = expect(theta);
    boolean observed = way == Way.NUMERICAL || way == Way.EMPIRICAL;
    if (observed && Double.isNaN(e.loglik())) {
      throw new InputException("That --se needs the log-likelihood. Give --loglik.");
    }
    DifferenceSteps surface =
        DifferenceSteps.fitted(
            observed
                ? MaximizationStep.within(model, t -> expect(t).loglik())
                : MaximizationStep.q(model, e, "That --se"),
            theta,
            1e-2);
    List<String> held =
        IntStream.range(0, theta.length)
            .filter(i -> surface.steps()[i] == 0)
            .mapToObj(model.names()::get)
            .toList();
    if (!held.isEmpty()) {
      run.warn(
          "No standard error for "
              + String.join(", ", held)
              + ": on the boundary, or not identified. The other errors take these as known.");
    }
    Matrix information =
        switch (way) {
          case LOUIS ->
              MaximizationStep.information(surface)
                  .plus(
                      -1,
                      model
                          .missingInformation(theta, surface.steps(), run)
                          .orElseGet(() -> simulatedVariance(surface)));
          case OAKES ->
              MaximizationStep.information(surface)
                  .plus(
                      -1,
                      Matrix.of(
                          surface.slopes(
                              t ->
                                  surface
                                      .with(MaximizationStep.q(model, expect(t), "That --se"))
                                      .gradient())));
          case SUPPLEMENTED -> supplemented(surface);
          case EMPIRICAL ->
              scatter(
                  surface.slopes(
                      t ->
                          model
                              .contributions(t, run)
                              .orElseThrow(
                                  () ->
                                      unsuited(
                                          "empirical",
                                          "the log-likelihood of each of many independent rows"))));
          default -> MaximizationStep.information(surface);
        };
    Optional<Matrix> covariance =
        Curvature.of(information, surface.free(), Curvature.DIFFERENCED).map(Curvature::covariance);
    if (covariance.isEmpty()) {
      run.warn(
          "There are no standard errors: the information is not positive definite, so this is not a strict maximum.");
    }
    return covariance;
  }

  private Expectation expect(double[] at) {
    run.checkpoint();
    return model.expect(at, run);
  }

  /** Meng and Rubin (1991): the complete information times (I - the rate matrix of the EM map). */
  private Matrix supplemented(DifferenceSteps surface) {
    Matrix complete = MaximizationStep.information(surface);
    double[][] rates = surface.slopes(t -> MaximizationStep.maximum(model, expect(t), t, run));
    return Matrix.tabulate(
        theta.length,
        theta.length,
        (i, j) -> complete.get(i, j) - Vectors.dot(rates[i], complete.row(j)));
  }

  private Matrix simulatedVariance(DifferenceSteps surface) {
    IntFunction<Expectation> imputer =
        model
            .imputer(theta, run)
            .orElseThrow(
                () ->
                    unsuited(
                        "louis",
                        "the variance of the complete-data score, or --draw to simulate it"));
    double[][] scores = new double[theta.length][DRAWS];
    for (int r = 0; r < DRAWS; r++) {
      run.checkpoint();
      double[] score =
          surface.with(MaximizationStep.q(model, imputer.apply(1), "--se louis")).gradient();
      for (int i = 0; i < score.length; i++) {
        scores[i][r] = score[i] / Math.sqrt(DRAWS - 1.0);
      }
    }
    return scatter(scores);
  }

  private Optional<Matrix> bootstrap() {
    List<double[]> fits = new ArrayList<>();
    run.blocks(
        replicates,
        (i, block) ->
            driver.climb(
                model
                    .resample(theta, block)
                    .orElseThrow(() -> unsuited("bootstrap", "rows of --data to resample")),
                theta,
                block),
        climb -> {
          if (climb.isSound() && climb.verdict().isOk()) {
            fits.add(climb.theta());
          }
        });
    if (fits.size() < replicates) {
      run.warn(
          replicates
              - fits.size()
              + " of "
              + replicates
              + " bootstrap fits degenerated or did not converge, and were left out.");
    }
    return fits.size() < 2
        ? Optional.empty()
        : Optional.of(
            scatter(
                IntStream.range(0, theta.length)
                    .mapToObj(
                        i ->
                            fits.stream()
                                .mapToDouble(fit -> fit[i] / Math.sqrt(fits.size() - 1.0))
                                .toArray())
                    .toArray(double[][]::new)));
  }

  /** The sums of products about the means. */
  private static Matrix scatter(double[][] x) {
    double[] means = Arrays.stream(x).mapToDouble(row -> Moments.mean(row, row.length)).toArray();
    return Matrix.tabulate(
        x.length,
        x.length,
        (i, j) -> Vectors.centredDot(x[i], means[i], x[j], means[j], x[i].length));
  }

  private static InputException unsuited(String way, String need) {
    return new InputException(
        "--se "
            + way
            + " needs "
            + need
            + ", which this model lacks. Try --se oakes or numerical.");
  }
}

package org.aleator.filtering.commands;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The answer of a filter or a smoother. After a breakdown it holds the steps before it. */
record StateReport(
    @Nullable Double loglik,
    int steps,
    double level,
    Map<String, Map<String, Object>> last,
    Optional<Matrix> covariance,
    Optional<Double> minEss,
    Map<String, Map<String, Object>> states,
    Optional<double[]> ess,
    @Detail Map<String, Object> table,
    Verdict verdict)
    implements Outcome {
  static StateReport of(
      BeliefColumns tracks, BandOptions bands, boolean sampled, DoubleSupplier work) {
    Double loglik = null;
    Verdict verdict = Verdict.OK;
    try {
      loglik = work.getAsDouble();
    } catch (BreakdownException e) {
      verdict = Verdict.failed(String.valueOf(e.getMessage()));
    }
    Optional<double[]> ess = sampled ? tracks.ess() : Optional.empty();
    return new StateReport(
        loglik,
        tracks.count(),
        bands.level(),
        tracks.last(),
        tracks.covariance(),
        ess.map(all -> Arrays.stream(all).min().orElseThrow()),
        tracks.all(),
        ess,
        tracks.flat(),
        verdict);
  }
}

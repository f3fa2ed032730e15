package org.aleator.mcmc.diagnostics;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.mcmc.DivergenceCluster;
import org.aleator.api.mcmc.Draws;
import org.aleator.api.mcmc.Posterior;
import org.aleator.api.mcmc.Summary;
import org.aleator.api.result.Status;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Moments;

/** Summarises draws, and says in plain words what is wrong with them. */
public final class ConvergenceWarnings {
  private static final double RHAT_WARNING = 1.01;
  private static final double RHAT_FAILURE = 1.1;
  private static final double LEAST_EBFMI = 0.3;
  private static final int EFFECTIVE_DRAWS_A_CHAIN = 100;
  private static final int MOST_NAMED = 5;

  private final Draws draws;
  private final Run run;
  private final int chains;
  private final long count;
  private final DrawSummariser summariser;
  private final Map<String, Summary> summaries = new LinkedHashMap<>();

  /** Of these draws. */
  public ConvergenceWarnings(Draws draws, Run run) {
    this.draws = draws;
    this.run = run;
    double[][] first = draws.values().length == 0 ? new double[0][] : draws.values()[0];
    this.chains = first.length;
    this.count = Arrays.stream(first).mapToLong(chain -> chain.length).sum();
    if (count == 0) {
      throw new InputException("There are no draws to summarise.");
    }
    this.summariser = new DrawSummariser(first);
  }

  /**
   * The chains have not converged if they disagree badly on one of the decisive quantities. A
   * stopped job is still summarised.
   */
  public Posterior posterior(
      Optional<Long> evaluations,
      Set<String> decisive,
      Optional<Verdict> stopped,
      Optional<Draws> warmup) {
    int[] own =
        IntStream.range(0, draws.names().size())
            .filter(j -> !draws.names().get(j).endsWith("__"))
            .toArray();
    Summary[] all = new Summary[own.length];
    IntConsumer task = i -> all[i] = summariser.of(draws.values()[own[i]]);
    Optional<Verdict> stop = stopped;
    try {
      run.parallel(own.length, task);
    } catch (CancelledException e) {
      // Draws that were only read are not lost by stopping.
      if (evaluations.isEmpty() && stopped.isEmpty()) {
        throw e;
      }
      stop = Optional.of(new Verdict(Status.CANCELLED, String.valueOf(e.getMessage())));
      IntStream.range(0, own.length).filter(i -> all[i] == null).forEach(task);
    }
    for (int i = 0; i < own.length; i++) {
      summaries.put(draws.names().get(own[i]), all[i]);
    }
    Optional<Long> divergences = total("divergent__").map(Math::round);
    Optional<double[]> ebfmi = ebfmi();
    List<DivergenceCluster> clusters = List.of();
    if (divergences.orElse(0L) > 0) {
      Divergences found = new Divergences(draws);
      clusters =
          found.clusters(
              name -> decisive.isEmpty() ? !name.endsWith("__") : decisive.contains(name));
      run.warn(found.warning(clusters));
    }
    warnOfTransitions(ebfmi.orElse(new double[0]));
    Verdict verdict = warnOfMixing(decisive);
    return new Posterior(
        Collections.unmodifiableMap(summaries),
        chains,
        count,
        evaluations,
        total("accept_stat__").map(sum -> sum / count),
        divergences,
        ebfmi,
        draws,
        stop.orElse(verdict),
        Optional.of(clusters).filter(found -> !found.isEmpty()),
        warmup);
  }

  private Optional<Double> total(String name) {
    return draws.names().contains(name)
        ? Optional.of(Arrays.stream(draws.pooled(name)).sum())
        : Optional.empty();
  }

  /**
   * How much a fresh momentum changes the energy, beside how much the energy varies; Betancourt
   * (2016).
   */
  private Optional<double[]> ebfmi() {
    if (!draws.names().contains("energy__")) {
      return Optional.empty();
    }
    return Optional.of(
        Arrays.stream(draws.chains("energy__"))
            .filter(energy -> energy.length > 2)
            .mapToDouble(
                energy ->
                    IntStream.range(1, energy.length)
                            .mapToDouble(i -> Math.pow(energy[i] - energy[i - 1], 2))
                            .sum()
                        / Moments.of(energy, energy.length).squares())
            .toArray());
  }

  private void warnOfTransitions(double[] ebfmi) {
    long saturated =
        Math.round(
            total("saturated__")
                .orElseGet(
                    () ->
                        draws.names().contains("treedepth__")
                            ? (double)
                                Arrays.stream(draws.pooled("treedepth__"))
                                    .filter(depth -> depth == 10)
                                    .count()
                            : 0));
    if (saturated > 0) {
      run.warn(
          saturated
              + " of "
              + count
              + " transitions reached the greatest tree depth, which is slow but not wrong. Raise --max-depth, or try --metric low-rank.");
    }
    double least = Arrays.stream(ebfmi).min().orElse(1);
    if (least < LEAST_EBFMI) {
      run.warn(
          String.format(
              Locale.ROOT,
              "E-BFMI is as low as %.2f, under %.1f: the chains move slowly between energy levels, and may miss the tails. Reparameterise the model.",
              least,
              LEAST_EBFMI));
    }
  }

  private Verdict warnOfMixing(Set<String> decisive) {
    List<String> apart = where(summary -> summary.rhat() != null && summary.rhat() > RHAT_WARNING);
    Verdict verdict = Verdict.OK;
    if (!apart.isEmpty()) {
      double worst =
          summaries.values().stream()
              .map(Summary::rhat)
              .filter(Objects::nonNull)
              .mapToDouble(Double::doubleValue)
              .max()
              .orElseThrow();
      String message =
          String.format(
              Locale.ROOT,
              "R-hat is up to %.3f, over %.2f, for %s: the chains do not agree yet. Run them longer, or reparameterise.",
              worst,
              RHAT_WARNING,
              some(apart));
      run.warn(message);
      boolean failed =
          where(summary -> summary.rhat() != null && summary.rhat() > RHAT_FAILURE).stream()
              .anyMatch(decisive::contains);
      verdict = failed ? Verdict.notConverged(message) : verdict;
    }
    int wanted = EFFECTIVE_DRAWS_A_CHAIN * chains;
    List<String> few =
        where(
            summary ->
                (summary.essBulk() != null && summary.essBulk() < wanted)
                    || (summary.essTail() != null && summary.essTail() < wanted));
    if (!few.isEmpty()) {
      run.warn(
          "The bulk or tail ESS is under "
              + wanted
              + " for "
              + some(few)
              + ": too few effective draws to trust the means or the quantiles. Ask for more --draws.");
    }
    List<String> undefined = where(summary -> summary.rhat() == null || summary.essBulk() == null);
    if (!undefined.isEmpty()) {
      run.warn(
          "The diagnostics of "
              + some(undefined)
              + " are undefined: the draws are constant, not finite or too few.");
    }
    List<String> tailless =
        where(summary -> summary.essBulk() != null && summary.essTail() == null);
    if (!tailless.isEmpty()) {
      run.warn(
          "The tail diagnostic of "
              + some(tailless)
              + " is undefined: no draw exceeds the 95% quantile, as happens with discrete values.");
    }
    return verdict;
  }

  private List<String> where(Predicate<Summary> test) {
    return summaries.entrySet().stream()
        .filter(entry -> test.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}

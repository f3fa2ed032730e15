package org.aleator.mcmc.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.mcmc.DivergenceCluster;
import org.aleator.api.mcmc.Draws;
import org.aleator.kernels.Order;
import org.aleator.numerical.special.NormalTail;

/** Where in a posterior the divergent transitions are, and what may mend them. */
final class Divergences {
  /** Divergences within so many draws of each other are one visit to a place, and count once. */
  private static final int SAME_VISIT = 10;

  private static final int MOST_NAMED = 3;

  private final Draws draws;
  private final int count;

  /** The places of the divergent draws among the pooled ones, by visit. */
  private final List<List<Integer>> visits = new ArrayList<>();

  Divergences(Draws draws) {
    this.draws = draws;
    int offset = 0;
    for (double[] chain : draws.chains("divergent__")) {
      int last = -1 - SAME_VISIT;
      for (int i = 0; i < chain.length; i++) {
        if (chain[i] > 0) {
          if (i - last > SAME_VISIT) {
            visits.add(new ArrayList<>());
          }
          visits.get(visits.size() - 1).add(offset + i);
          last = i;
        }
      }
      offset += chain.length;
    }
    count = offset;
  }

  /**
   * Those of these quantities that stand out. Of unrelated ones, any does so about one time in
   * fifty.
   */
  List<DivergenceCluster> clusters(Predicate<String> examined) {
    List<Integer> places =
        IntStream.range(0, draws.names().size())
            .filter(j -> examined.test(draws.names().get(j)))
            .boxed()
            .toList();
    double bar = -NormalTail.quantile(0.01 / Math.max(1, places.size()));
    return places.stream()
        .map(this::cluster)
        .filter(cluster -> Math.abs(cluster.statistic()) > bar)
        .sorted(Comparator.comparingDouble(cluster -> -Math.abs(cluster.statistic())))
        .toList();
  }

  private DivergenceCluster cluster(int place) {
    double[] values =
        Arrays.stream(draws.values()[place]).flatMapToDouble(Arrays::stream).toArray();
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double total = 0;
    for (List<Integer> visit : visits) {
      total +=
          visit.stream()
                  .mapToDouble(i -> DrawSummariser.score(halfRanks(sorted, values[i]), count))
                  .sum()
              / visit.size();
    }
    double median =
        Order.quantile(
            visits.stream().flatMap(List::stream).mapToDouble(i -> values[i]).sorted().toArray(),
            0.5);
    boolean finite = Double.isFinite(sorted[count - 1] - sorted[0]);
    return new DivergenceCluster(
        draws.names().get(place),
        median,
        (halfRanks(sorted, median) + 1.0) / (2.0 * count),
        finite ? total / Math.sqrt(visits.size()) : 0);
  }

  /** Twice a value's mean rank, from 0. */
  private static int halfRanks(double[] sorted, double value) {
    return Math.max(
        0, Order.countBelow(sorted, value) + Order.countBelow(sorted, Math.nextUp(value)) - 1);
  }

  String warning(List<DivergenceCluster> clusters) {
    String fact =
        visits.stream().mapToInt(List::size).sum()
            + " of "
            + count
            + " transitions were divergent: the sampler cannot follow part of the posterior, and the estimates may be biased. ";
    if (clusters.isEmpty()) {
      return fact
          + "They do not cluster on any parameter. Raise --adapt-delta towards 1; if they remain, reparameterise, for instance with non-centred effects.";
    }
    String where =
        clusters.stream()
            .limit(MOST_NAMED)
            .map(cluster -> cluster.term() + (cluster.statistic() < 0 ? " is low" : " is high"))
            .collect(Collectors.joining(", and where "));
    DivergenceCluster first = clusters.get(0);
    String name = first.term();
    String mend =
        "Raise --adapt-delta towards 1, or reparameterise " + name + ", or give it a firmer prior.";
    if (Arrays.stream(draws.pooled(name)).allMatch(value -> value > 0)) {
      mend =
          first.statistic() < 0
              ? "If "
                  + name
                  + " is the scale of some effects, that is the neck of a funnel: write them in non-centred form, as mu + "
                  + name
                  + " * z with z ~ std_normal(). Otherwise raise --adapt-delta towards 1."
              : "Raise --adapt-delta towards 1, or give "
                  + name
                  + " a prior with a lighter tail. If it is the scale of non-centred effects, the centred form may suit these data better.";
    }
    return fact + "They cluster where " + where + ". " + mend;
  }
}

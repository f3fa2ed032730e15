package org.aleator.em.models;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.em.mixture.BlockedData;
import org.aleator.kernels.Vectors;

/**
 * Paired comparisons, by Hunter's (2004) minoriser. The games have the columns winner, loser and
 * count. The parameters are log strengths, the first player's being 0.
 */
public record BradleyTerry(List<String> players, BlockedData games) implements LatentModel {
  @Override
  public List<String> names() {
    return players.subList(1, players.size());
  }

  @Override
  public double[] start(int attempt, Run run) {
    return new double[players.size() - 1];
  }

  /** The strengths, the first being 1. */
  public static double[] strengths(double[] theta) {
    return DoubleStream.concat(DoubleStream.of(1), Arrays.stream(theta).map(Math::exp)).toArray();
  }

  /**
   * Why no finite estimate exists, by Ford's (1957) condition: every group must have lost to
   * someone outside it.
   */
  public Optional<String> obstacle() {
    for (int side = 0; side < 2; side++) {
      Map<Integer, List<Integer>> edges = new HashMap<>();
      for (int g = 0; g < games.size(); g++) {
        if (games.columns()[2][g] > 0) {
          edges
              .computeIfAbsent((int) games.columns()[side][g], key -> new ArrayList<>())
              .add((int) games.columns()[1 - side][g]);
        }
      }
      Set<Integer> reached = new HashSet<>(Set.of(0));
      Deque<Integer> open = new ArrayDeque<>(reached);
      while (!open.isEmpty()) {
        edges.getOrDefault(open.pop(), List.of()).stream().filter(reached::add).forEach(open::add);
      }
      if (reached.size() < players.size()) {
        boolean inside = side == 1;
        return Optional.of(
            "No finite estimate exists: "
                + IntStream.range(0, players.size())
                    .filter(i -> reached.contains(i) == inside)
                    .limit(12)
                    .mapToObj(players::get)
                    .collect(Collectors.joining(", "))
                + " never lost to the other players.");
      }
    }
    return Optional.empty();
  }

  @Override
  public List<String> troubles(double[] theta, Run run) {
    return obstacle().stream().toList();
  }

  @Override
  public Expectation expect(double[] theta, Run run) {
    double[] p = strengths(theta);
    double[] wins = new double[p.length];
    double[] exposure = new double[p.length];
    double loglik = 0;
    for (int g = 0; g < games.size(); g++) {
      int winner = (int) games.columns()[0][g];
      int loser = (int) games.columns()[1][g];
      double count = games.columns()[2][g];
      wins[winner] += count;
      exposure[winner] += count / (p[winner] + p[loser]);
      exposure[loser] += count / (p[winner] + p[loser]);
      loglik -= count * Math.log1p(p[loser] / p[winner]);
    }
    // The common scale of the strengths is maximised out of the minoriser.
    return Expectation.of(
        loglik,
        () ->
            IntStream.range(1, p.length)
                .mapToDouble(i -> Math.log(wins[i] / exposure[i] * exposure[0] / wins[0]))
                .toArray(),
        t ->
            Vectors.dot(wins, 1, t, 0, t.length)
                - Vectors.sum(wins, 0, wins.length)
                    * Math.log(Vectors.dot(exposure, strengths(t))));
  }

  private boolean isSingly() {
    return Arrays.stream(games.columns()[2]).allMatch(count -> count == 1);
  }

  @Override
  public Optional<double[]> contributions(double[] theta, Run run) {
    double[] p = strengths(theta);
    return isSingly()
        ? Optional.of(
            IntStream.range(0, games.size())
                .mapToDouble(
                    g ->
                        -Math.log1p(
                            p[(int) games.columns()[1][g]] / p[(int) games.columns()[0][g]]))
                .toArray())
        : Optional.empty();
  }

  @Override
  public Optional<LatentModel> resample(double[] theta, Run run) {
    return isSingly()
        ? Optional.of(new BradleyTerry(players, games.resample(run.stream())))
        : Optional.empty();
  }
}

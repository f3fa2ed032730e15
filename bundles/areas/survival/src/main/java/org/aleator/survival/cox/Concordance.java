package org.aleator.survival.cox;

import org.aleator.survival.times.RiskSets;

/**
 * Harrell's concordance within strata, in time n log n. A tie of the hazards counts as half, and
 * events at one time are not compared.
 */
final class Concordance {
  private Concordance() {}

  static double of(RiskSets sets, double[] eta) {
    long balance = 0;
    long pairs = 0;
    int[] ranks = new int[eta.length];
    int[] order = RiskSets.ascending(eta);
    int distinct = 0;
    for (int k = 0; k < order.length; k++) {
      distinct += k == 0 || eta[order[k]] > eta[order[k - 1]] ? 1 : 0;
      ranks[order[k]] = distinct;
    }
    // A Fenwick tree of the hazards of those who outlast the time in hand, and the count of each.
    int[] tree = new int[distinct + 1];
    int[] equal = new int[distinct + 1];
    for (int s = 0; s < sets.count(); s++) {
      for (int k = sets.strata()[s + 1] - 1; k >= sets.strata()[s]; k--) {
        enter(sets, k, false, 1, ranks, tree, equal);
        int later = sets.atRisk(s, k) - sets.deaths()[k];
        for (int at = sets.starts()[k]; at < sets.starts()[k + 1]; at++) {
          if (sets.died()[at]) {
            long below = 0;
            for (int node = ranks[at] - 1; node > 0; node -= node & -node) {
              below += tree[node];
            }
            balance += 2 * below + equal[ranks[at]];
            pairs += later;
          }
        }
        enter(sets, k, true, 1, ranks, tree, equal);
      }
      for (int k = sets.strata()[s]; s + 1 < sets.count() && k < sets.strata()[s + 1]; k++) {
        enter(sets, k, false, -1, ranks, tree, equal);
        enter(sets, k, true, -1, ranks, tree, equal);
      }
    }
    return balance / (2.0 * pairs);
  }

  private static void enter(
      RiskSets sets, int run, boolean died, int count, int[] ranks, int[] tree, int[] equal) {
    for (int at = sets.starts()[run]; at < sets.starts()[run + 1]; at++) {
      if (sets.died()[at] == died) {
        equal[ranks[at]] += count;
        for (int node = ranks[at]; node < tree.length; node += node & -node) {
          tree[node] += count;
        }
      }
    }
  }
}

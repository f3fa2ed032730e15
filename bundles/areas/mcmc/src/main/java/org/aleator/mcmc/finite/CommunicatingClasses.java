package org.aleator.mcmc.finite;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Which states of a finite chain lead to which. */
public final class CommunicatingClasses {
  private final TransitionMatrix chain;
  private final BitSet[] reach;
  private final List<int[]> classes = new ArrayList<>();

  /** By Warshall's closure. */
  public CommunicatingClasses(TransitionMatrix chain) {
    int n = chain.size();
    this.chain = chain;
    this.reach = new BitSet[n];
    for (int i = 0; i < n; i++) {
      reach[i] = new BitSet();
      for (int j = 0; j < n; j++) {
        reach[i].set(j, i == j || chain.get(i, j) > 0);
      }
    }
    for (int via = 0; via < n; via++) {
      for (BitSet from : reach) {
        if (from.get(via)) {
          from.or(reach[via]);
        }
      }
    }
    BitSet seen = new BitSet();
    for (int i = 0; i < n; i = seen.nextClearBit(i)) {
      int first = i;
      classes.add(reach[i].stream().filter(j -> reach[j].get(first)).toArray());
      Arrays.stream(classes.get(classes.size() - 1)).forEach(seen::set);
    }
  }

  /** The classes of states that lead to each other. */
  public List<int[]> classes() {
    return classes;
  }

  /** Whether the class is never left, which makes its states recurrent. */
  public boolean isClosed(int[] states) {
    return reach[states[0]].cardinality() == states.length;
  }

  /** The classes that are never left. */
  public List<int[]> closedClasses() {
    return classes.stream().filter(this::isClosed).toList();
  }

  /** The greatest common divisor of the lengths of the class's cycles; 0 if it has none. */
  public int period(int[] states) {
    int[] depth = new int[chain.size()];
    depth[states[0]] = 1;
    BigInteger period = BigInteger.ZERO;
    Deque<Integer> open = new ArrayDeque<>(List.of(states[0]));
    while (!open.isEmpty() && !period.equals(BigInteger.ONE)) {
      int from = open.removeFirst();
      for (int to : states) {
        if (chain.get(from, to) > 0 && depth[to] == 0) {
          depth[to] = depth[from] + 1;
          open.addLast(to);
        } else if (chain.get(from, to) > 0) {
          period = period.gcd(BigInteger.valueOf(depth[from] + 1L - depth[to]));
        }
      }
    }
    return period.intValue();
  }
}

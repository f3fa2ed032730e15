package org.aleator.variates.universal;

import java.util.function.Predicate;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.variates.numerics.RejectionTrial;

/** A proposal's draws, made in bulk and handed out one at a time, for one thread. */
final class ProposalBuffer {
  private static final int CHUNK = 1024;

  private final VectorDistribution law;
  private final double[][] chunk;
  private int next = CHUNK;

  ProposalBuffer(VectorDistribution law) {
    this.law = law;
    this.chunk = new double[law.dimension()][CHUNK];
  }

  /** Fills in the next point. */
  void next(RandomStream stream, double[] x) {
    if (next == CHUNK) {
      law.draw(stream, chunk, CHUNK);
      next = 0;
    }
    for (int j = 0; j < x.length; j++) {
      x[j] = chunk[j][next];
    }
    next++;
  }

  /**
   * Makes count draws from a round that fills in a point and says whether it is accepted. Returns
   * the number of rounds.
   */
  static long accept(double[][] out, int count, Run run, Predicate<double[]> round) {
    double[] x = new double[out.length];
    long rounds = 0;
    long lastAccepted = 0;
    for (int i = 0; i < count; ) {
      if (rounds++ % CHUNK == 0) {
        run.checkpoint();
      }
      if (round.test(x)) {
        for (int j = 0; j < x.length; j++) {
          out[j][i] = x[j];
        }
        i++;
        lastAccepted = rounds;
      } else if (rounds - lastAccepted > RejectionTrial.PATIENCE) {
        throw RejectionTrial.stuck();
      }
    }
    return rounds;
  }
}

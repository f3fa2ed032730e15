package org.aleator.variates.numerics;

import org.aleator.api.InputException;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Variates;

/** One round of a sampler that may reject. */
@FunctionalInterface
public interface RejectionTrial {
  /** No sampler that is worth running rejects this many in a row. */
  int PATIENCE = 1 << 24;

  /** A draw, or NaN if the proposal is rejected. */
  double attempt(RandomStream stream);

  /** Repeats until one is accepted. */
  default double draw(RandomStream stream) {
    for (int tries = 0; tries < PATIENCE; tries++) {
      double x = attempt(stream);
      if (!Double.isNaN(x)) {
        return x;
      }
    }
    throw stuck();
  }

  /** The same, with each draw moved and stretched. */
  default RejectionTrial scaled(double location, double scale) {
    return stream -> location + scale * attempt(stream);
  }

  /** As a sampler that counts its proposals. */
  default Variates counted() {
    return (out, count, run) -> {
      RandomStream stream = run.stream();
      long proposals = 0;
      long lastAccepted = 0;
      for (int i = 0; i < count; ) {
        if (proposals++ % 1024 == 0) {
          run.checkpoint();
        }
        out[0][i] = attempt(stream);
        if (!Double.isNaN(out[0][i])) {
          i++;
          lastAccepted = proposals;
        } else if (proposals - lastAccepted > PATIENCE) {
          throw stuck();
        }
      }
      return new Variates.Work(proposals, 0);
    };
  }

  /** As a sampler that rejects nothing. */
  default Variates direct() {
    return (out, count, run) -> {
      counted().draw(out, count, run);
      return Variates.Work.NONE;
    };
  }

  /** The error of a sampler that accepts nothing. */
  static InputException stuck() {
    return new InputException(
        "Millions of proposals in a row were rejected. The envelope is far too loose, or the generator is stuck.");
  }
}

package org.aleator.mcmc.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;

/** Coupling from the past; Propp and Wilson (1996). */
public final class CouplingFromThePast {
  private CouplingFromThePast() {}

  /** Chains from every start, which move by shared random numbers. */
  public interface Coupling {
    /** Puts the chains at their starts. */
    void reset();

    /** Moves them all one step. */
    void step(RandomStream stream);

    /** Their common state, if they have met. */
    Optional<double[]> common();
  }

  /** The state at time 0, followed by the number of steps back from which the chains had met. */
  public static double[] draw(Coupling coupling, long mostSteps, Run run) {
    // Stretch k covers the times from -2^k to -2^(k-1). Its seed replays its random numbers, which
    // must not change.
    List<Long> seeds = new ArrayList<>();
    Generator generator = run.use(Generator.class);
    for (long back = 1; back <= mostSteps; back *= 2) {
      seeds.add(1 + (run.stream().nextLong() >>> 2));
      coupling.reset();
      for (int k = seeds.size() - 1; k >= 0; k--) {
        RandomStream stream =
            generator.splits()
                ? generator.stream(seeds.get(k))
                : new SplittableRandom(seeds.get(k))::nextLong;
        for (long i = 0; i < Math.max(1, (1L << k) / 2); i++) {
          run.checkpoint();
          coupling.step(stream);
        }
      }
      Optional<double[]> state = coupling.common();
      if (state.isPresent()) {
        return DoubleStream.concat(Arrays.stream(state.get()), DoubleStream.of((double) back))
            .toArray();
      }
    }
    throw new InputException(
        "The chains had not met within "
            + mostSteps
            + " steps, and leaving that draw out would bias the rest. Raise --max-iterations.");
  }

  /**
   * For a finite chain. Each state has its own uniform value at each time, so any chain that has a
   * limit meets.
   */
  public static Coupling of(TransitionMatrix chain) {
    int n = chain.size();
    return new Coupling() {
      private BitSet occupied = new BitSet();

      @Override
      public void reset() {
        occupied.set(0, n);
      }

      @Override
      public void step(RandomStream stream) {
        double[] uniforms = new double[n];
        stream.uniforms(uniforms, n);
        BitSet next = new BitSet();
        occupied.stream().forEach(state -> next.set(chain.next(state, uniforms[state])));
        occupied = next;
      }

      @Override
      public Optional<double[]> common() {
        return occupied.cardinality() == 1
            ? Optional.of(new double[] {occupied.nextSetBit(0) + 1})
            : Optional.empty();
      }
    };
  }
}

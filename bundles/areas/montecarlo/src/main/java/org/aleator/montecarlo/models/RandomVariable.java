package org.aleator.montecarlo.models;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.variates.Distribution;
import org.aleator.kernels.Vectors;

/**
 * A random step of a simulation.
 *
 * @param name the variable
 * @param place its first place among the variables
 * @param target the law that the model gives it
 * @param sampler how it is drawn
 * @param sampled the law that it is drawn from, if that is known and fixed
 * @param weighted whether that differs from the target
 */
public record RandomVariable(
    String name,
    int place,
    ConditionalLaw target,
    Sampler sampler,
    Optional<Distribution> sampled,
    boolean weighted)
    implements CompiledStatements.Step {
  /** Draws a variable for each run of a batch, and adds to the log weights. */
  @FunctionalInterface
  public interface Sampler {
    /** Coordinate j of run i goes to {@code out[j][i]}. */
    void draw(Batch batch, double[][] out);
  }

  /** From its own law. */
  public RandomVariable(String name, int place, ConditionalLaw target) {
    this(name, place, target, target.sampler(), target.fixed(), false);
  }

  static Sampler samplerOf(Distribution law) {
    return (batch, out) -> law.draw(batch.stream(), out[0], batch.count());
  }

  /** Drawn in another way, with weights. */
  public RandomVariable from(Sampler other, Optional<Distribution> law) {
    if (weighted) {
      throw new InputException("The variable " + name + " is given two proposals or tilts.");
    }
    return new RandomVariable(name, place, target, other, law, true);
  }

  /** Draws from the first law, with the weight of the second's density over the first's. */
  public static Sampler weighing(ConditionalLaw from, ConditionalLaw to, Run run) {
    BiFunction<Batch, double[][], double[]> below = from.logDensity(run);
    BiFunction<Batch, double[][], double[]> above = to.logDensity(run);
    return (batch, out) -> {
      from.sampler().draw(batch, out);
      Vectors.axpy(1, above.apply(batch, out), 0, batch.logWeight(), 0, batch.count());
      Vectors.axpy(-1, below.apply(batch, out), 0, batch.logWeight(), 0, batch.count());
    };
  }

  @Override
  public void run(Batch batch) {
    if (batch.stream() instanceof VariableSource.Cued stream) {
      stream.cue(name);
    }
    double[][] own = Arrays.copyOfRange(batch.x(), place, place + Math.max(1, target.width()));
    // The density of a step such as x ~ normal(x, 1) needs the old value beside the new.
    double[][] out = weighted ? new double[own.length][batch.count()] : own;
    sampler.draw(batch, out);
    for (int j = 0; j < own.length && weighted; j++) {
      System.arraycopy(out[j], 0, own[j], 0, batch.count());
    }
  }
}

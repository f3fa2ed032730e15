package org.aleator.variates.methods;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Laws;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.Variates;

/** Views of a target. Each refuses one that it does not fit. */
public final class Targets {
  private Targets() {}

  /** The named law, truncated to its bounds. */
  public static Distribution law(Target target, Run run) {
    if (target instanceof Target.Univariate one) {
      return run.use(Laws.class).truncate(one.law(), one.lower(), one.upper(), run);
    }
    throw new InputException("This method needs the law of one number, given by --dist.");
  }

  /** The family and parameters of a whole law of one of these families. */
  public static Law.Member member(Target target, String... families) {
    if (target instanceof Target.Univariate one
        && one.law()
            .member()
            .filter(member -> List.of(families).contains(member.family()))
            .isPresent()) {
      if (one.lower() > one.law().support().lower() || one.upper() < one.law().support().upper()) {
        throw new InputException(
            "This method cannot draw from a truncated law. Use inversion or redraw.");
      }
      return one.law().member().orElseThrow();
    }
    throw new InputException("This method draws only from " + String.join(" or ", families) + ".");
  }

  /** Refuses a parameter outside the range of a method. */
  public static void require(boolean condition, String wanted, double value) {
    if (!condition) {
      throw new InputException("This method needs " + wanted + ", not " + value + ".");
    }
  }

  /** The target as a density in a box. */
  public static Target.Density density(Target target, Run run) {
    if (target instanceof Target.Density density) {
      return density;
    }
    if (target instanceof Target.Univariate) {
      Distribution law = law(target, run);
      return new Target.Density(
          List.of(x -> law.logDensity(x[0])),
          new double[] {law.support().lower()},
          new double[] {law.support().upper()},
          law.isDiscrete());
    }
    throw new InputException("This method needs a --density, or the law of one number as --dist.");
  }

  /** A law's own draws. */
  public static Variates draws(Distribution law) {
    return bulk((stream, out, count) -> law.draw(stream, out[0], count));
  }

  /** A sampler that fills its output in one short step. */
  public static Variates bulk(Fill fill) {
    return (out, count, run) -> {
      run.checkpoint();
      fill.into(run.stream(), out, count);
      return Variates.Work.NONE;
    };
  }

  /** The sampler, with what its set-up found. */
  public static Variates reporting(Variates variates, Map<String, Object> setup) {
    return new Variates() {
      @Override
      public Variates.Work draw(double[][] out, int count, Run run) {
        return variates.draw(out, count, run);
      }

      @Override
      public Map<String, Object> setup() {
        return new TreeMap<>(setup);
      }
    };
  }

  /** Makes count draws; coordinate j of draw i goes to {@code out[j][i]}. */
  @FunctionalInterface
  public interface Fill {
    /** Makes them. */
    void into(RandomStream stream, double[][] out, int count);
  }
}

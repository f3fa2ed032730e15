package org.aleator.plot.figures;

import java.util.Optional;
import java.util.regex.Pattern;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrator;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/**
 * Gives the results of some areas the figures that their answers describe. Each has a name, so that
 * a host can register its own figures for those areas in its place.
 */
public abstract class AreaIllustrator implements Illustrator {
  private final Pattern commands;

  AreaIllustrator(String areas) {
    this.commands = Pattern.compile("(" + areas + "):.*");
  }

  @Override
  public Optional<Figure> draw(String command, Fields result, Run run) {
    return commands.matcher(command).matches() ? result.figure() : Optional.empty();
  }

  /** For {@code mcmc}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "chains", summary = "Traces and densities of draws")
  public static final class OfChains extends AreaIllustrator {
    /** For its areas. */
    public OfChains() {
      super("mcmc");
    }
  }

  /** For {@code regression}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "fits", summary = "Residuals, coefficient paths and smooths")
  public static final class OfFits extends AreaIllustrator {
    /** For its areas. */
    public OfFits() {
      super("regression");
    }
  }

  /** For {@code filtering}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "filters", summary = "Filtered, smoothed and forecast states with their bands")
  public static final class OfFilters extends AreaIllustrator {
    /** For its areas. */
    public OfFilters() {
      super("filtering");
    }
  }

  /** For {@code em}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "mixtures", summary = "Mixtures over their data, and the climb of EM")
  public static final class OfMixtures extends AreaIllustrator {
    /** For its areas. */
    public OfMixtures() {
      super("em");
    }
  }

  /** For {@code optimize} and {@code integrate} and {@code numerics} and {@code signal}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "numerical", summary = "Iterates, tours, rules, curves and signals")
  public static final class OfNumerical extends AreaIllustrator {
    /** For its areas. */
    public OfNumerical() {
      super("optimize|integrate|numerics|signal");
    }
  }

  /** For {@code learning}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "patterns", summary = "Dendrograms, centres, scores and densities")
  public static final class OfPatterns extends AreaIllustrator {
    /** For its areas. */
    public OfPatterns() {
      super("learning");
    }
  }

  /** For {@code rng} and {@code variates}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "randomness", summary = "Lag plots, point sets, draws and paths")
  public static final class OfRandomness extends AreaIllustrator {
    /** For its areas. */
    public OfRandomness() {
      super("rng|variates");
    }
  }

  /** For {@code bootstrap} and {@code montecarlo}. */
  @Component(service = Illustrator.class)
  @Algorithm(name = "simulations", summary = "Replicates, running estimates and simulated states")
  public static final class OfSimulations extends AreaIllustrator {
    /** For its areas. */
    public OfSimulations() {
      super("bootstrap|montecarlo");
    }
  }
}

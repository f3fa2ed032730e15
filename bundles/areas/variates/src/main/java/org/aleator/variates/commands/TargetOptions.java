package org.aleator.variates.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.variates.methods.LogOfDensity;

/** The options that say what to draw from. */
public record TargetOptions(
    @Option("A named law, such as 'gamma(2, 1)'") Optional<Law> dist,
    @Option("An unnormalised density, as a formula; repeat it for a sum of terms")
        List<String> density,
    @Option("The same, as its logarithm") List<String> logdensity,
    @Option("The density is a mass function on the whole numbers") boolean discrete,
    @Option("The least value; for several variables, in alphabetical order")
        Optional<double[]> lower,
    @Option("The greatest value; for several variables, in alphabetical order")
        Optional<double[]> upper,
    @Option("A statement such as 'x ~ poisson(y)' or 'z = x / y', which may use earlier ones")
        List<String> draw,
    @Option("The chance of stopping at n, given that n is reached, as a formula")
        Optional<String> hazard,
    @Option("Constants, as a=1,b=2") Scope let) {
  /** A target, and the names of its coordinates. */
  record Labelled(Target target, List<String> names) {}

  /** What a figure of the draws is called. */
  String title() {
    return Stream.of(density, logdensity, draw)
        .flatMap(List::stream)
        .findFirst()
        .orElse("The draws");
  }

  Labelled read(Run run) {
    boolean formula = !density.isEmpty() || !logdensity.isEmpty();
    if (Stream.of(dist.isPresent(), formula, !draw.isEmpty(), hazard.isPresent())
            .filter(given -> given)
            .count()
        != 1) {
      throw new InputException(
          "Give one of --dist, --density (or --logdensity), --draw and --hazard.");
    }
    if (formula) {
      return formulas(run);
    }
    if (discrete) {
      throw new InputException("--discrete describes a --density.");
    }
    if (dist.orElse(null) instanceof Distribution law) {
      return new Labelled(
          new Target.Univariate(law, bounds(lower, 1, -1)[0], bounds(upper, 1, 1)[0]),
          List.of("x"));
    }
    if (lower.isPresent() || upper.isPresent()) {
      throw new InputException("--lower and --upper bound a --density, or the law of one number.");
    }
    if (dist.orElse(null) instanceof VectorDistribution law) {
      return new Labelled(
          new Target.Multivariate(law),
          IntStream.rangeClosed(1, law.dimension()).mapToObj(j -> "x" + j).toList());
    }
    if (hazard.isPresent()) {
      return new Labelled(
          new Target.Hazards(run.use(Language.class).formula(hazard.get(), let, run).univariate()),
          List.of("n"));
    }
    JointDraw joint = run.use(Language.class).draws(draw, let, run);
    return new Labelled(new Target.Hierarchy(joint), joint.variables());
  }

  private Labelled formulas(Run run) {
    List<Formula> terms =
        Stream.concat(density.stream(), logdensity.stream())
            .map(text -> run.use(Language.class).formula(text, let, run))
            .toList();
    List<String> found =
        terms.stream().flatMap(term -> term.variables().stream()).distinct().sorted().toList();
    List<String> names = found.isEmpty() ? List.of("x") : found;
    List<MultivariateFunction> logs =
        IntStream.range(0, terms.size())
            .mapToObj(
                k ->
                    k < density.size()
                        ? new LogOfDensity(terms.get(k).function(names))
                        : terms.get(k).function(names))
            .toList();
    return new Labelled(
        new Target.Density(
            logs, bounds(lower, names.size(), -1), bounds(upper, names.size(), 1), discrete),
        names);
  }

  /** One bound serves for every variable. */
  private static double[] bounds(Optional<double[]> given, int count, int side) {
    double[] values = given.orElse(new double[] {side * Double.POSITIVE_INFINITY});
    if (values.length != count && values.length != 1) {
      throw new InputException(
          (side < 0 ? "--lower" : "--upper")
              + " has "
              + values.length
              + " values, for "
              + count
              + " variables.");
    }
    return IntStream.range(0, count).mapToDouble(j -> values[j % values.length]).toArray();
  }
}

package org.aleator.mcmc.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Block;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.Kernel;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.mcmc.statements.Coordinates;
import org.aleator.mcmc.statements.StatedLaw;
import org.osgi.service.component.annotations.Component;

/** The Gibbs sampler, whose blocks are drawn from given conditionals or moved by other kernels. */
@Component
@Algorithm(
    name = "gibbs",
    summary = "Updates blocks in turn, each by its conditional law or by another kernel",
    advice = "When conditionals are known, or some parameters are discrete",
    literature = "Geman and Geman (1984); Gelfand and Smith (1990)")
public record Gibbs(
    @Option(
            "A conditional law, 'x ~ normal(y / 2, 1)'; variables and a kernel, 'a, b: nuts'; or variables and a proposal, 'n: n ~ poisson(n_prev + 1)'. Variables in no block move by slice")
        List<Object> block,
    @Option("The order of the blocks") Scan scan)
    implements Kernel {
  /** Every block in order, or as many picked at random. */
  public enum Scan {
    SYSTEMATIC,
    RANDOM
  }

  /** With the defaults. */
  public Gibbs() {
    this(List.of(), Scan.SYSTEMATIC);
  }

  @Override
  public Chain init(TargetDensity target, double[] start, Run run) {
    List<Block> blocks = new ArrayList<>();
    Set<String> left = new LinkedHashSet<>(target.coordinates());
    for (Object given : block) {
      Block next = given instanceof Block whole ? whole : read(given.toString(), target, run);
      next.variables()
          .forEach(
              name ->
                  Arrays.stream(Coordinates.of(name, target.coordinates()))
                      .mapToObj(target.coordinates()::get)
                      .forEach(left::remove));
      blocks.add(next);
    }
    if (!left.isEmpty()) {
      blocks.add(new Block.Moved(List.copyOf(left), run.use(Kernel.class, "slice")));
    }
    return new GibbsScan(target, start, blocks, scan == Scan.RANDOM, run);
  }

  private static Block read(String text, TargetDensity target, Run run) {
    int colon = text.indexOf(':');
    int tilde = text.indexOf('~');
    if (tilde >= 0 && (colon < 0 || tilde < colon)) {
      StatedLaw law = new StatedLaw(text, target, run);
      return new Block.Drawn(List.of(law.variable()), (x, stream) -> law.draw(x, x, stream));
    }
    if (colon < 0) {
      throw new InputException(
          "Write a block as 'x ~ normal(y, 1)' or as 'a, b: nuts', not \"" + text + "\".");
    }
    List<String> variables =
        Arrays.stream(text.substring(0, colon).split(",(?![^\\[]*])", -1))
            .map(String::strip)
            .toList();
    String how = text.substring(colon + 1).strip();
    if (tilde < 0) {
      return new Block.Moved(variables, run.use(Kernel.class, how));
    }
    Arguments proposals = Arguments.none();
    for (String statement : how.split(";", -1)) {
      proposals = proposals.and("proposal", statement);
    }
    return new Block.Moved(variables, run.use(Kernel.class, "metropolis-hastings", proposals));
  }
}

package org.aleator.mcmc.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Block;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.mcmc.statements.Coordinates;

/** The chain of {@link Gibbs}. */
final class GibbsScan implements Chain {
  private final TargetDensity target;
  private final double[] x;
  private final boolean random;
  private final List<Update> updates = new ArrayList<>();

  /** Updates a block, by the given sort of transition if the block has a chain. */
  private interface Update {
    void apply(Consumer<Chain> transition, Run run);
  }

  GibbsScan(TargetDensity target, double[] start, List<Block> blocks, boolean random, Run run) {
    this.target = target;
    this.x = start.clone();
    this.random = random;
    for (Block block : blocks) {
      if (block instanceof Block.Drawn drawn) {
        updates.add((transition, on) -> drawn.conditional().accept(x, on.stream()));
      } else {
        updates.add(moved((Block.Moved) block, run));
      }
    }
  }

  private Update moved(Block.Moved block, Run run) {
    int[] places =
        block.variables().stream()
            .flatMapToInt(name -> Arrays.stream(Coordinates.of(name, target.coordinates())))
            .distinct()
            .toArray();
    FullConditional law = new FullConditional(target, x, places);
    Chain chain = block.kernel().init(law, law.part(), run);
    law.fill(chain.position(), x);
    return (transition, on) -> {
      chain.moveTo(law.part());
      transition.accept(chain);
      law.fill(chain.position(), x);
    };
  }

  @Override
  public void step(Run run) {
    for (int i = 0; i < updates.size(); i++) {
      updates
          .get(random ? run.stream().index(updates.size()) : i)
          .apply(chain -> chain.step(run), run);
    }
  }

  /** Always systematic, so that each block's kernel sees every iteration of its warm-up. */
  @Override
  public void warmUp(int iteration, int length, Run run) {
    updates.forEach(update -> update.apply(chain -> chain.warmUp(iteration, length, run), run));
  }

  @Override
  public double[] position() {
    return x;
  }

  @Override
  public double logDensity() {
    return target.hasDensity() ? target.logDensity().value(x) : 0;
  }

  @Override
  public void moveTo(double[] point) {
    System.arraycopy(point, 0, x, 0, x.length);
  }
}

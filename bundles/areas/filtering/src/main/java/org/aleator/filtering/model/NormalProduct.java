package org.aleator.filtering.model;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.filtering.NormalLaw;
import org.aleator.api.filtering.Step;
import org.aleator.filtering.core.SmallMatrices;

/** Normal statements that are independent given the state. */
final class NormalProduct extends FactorProduct implements NormalLaw {
  private final List<NormalFactor> blocks;
  private final int size;
  private final boolean affine;

  NormalProduct(List<NormalFactor> blocks) {
    super(blocks);
    this.blocks = blocks;
    size = blocks.stream().mapToInt(part -> part.size).sum();
    affine =
        blocks.stream()
            .allMatch(
                part ->
                    part.layout.given().isEmpty()
                        || part.statement
                            .arguments()
                            .get(0)
                            .isAffine(part.layout.given(), part.layout.others()));
  }

  @Override
  public void mean(Step step, double[] given, double[] out) {
    for (NormalFactor part : blocks) {
      double[] own = new double[part.size];
      part.mean.value(part.layout.point(step, given), own);
      System.arraycopy(own, 0, out, part.offset, part.size);
    }
  }

  @Override
  public void jacobian(Step step, double[] given, double[] out) {
    for (NormalFactor part : blocks) {
      double[] point = part.layout.point(step, given);
      double[] own = new double[part.size * point.length];
      part.mean.jacobian(point, own);
      SmallMatrices.copy(
          own,
          0,
          point.length,
          out,
          part.offset * given.length,
          given.length,
          part.size,
          given.length);
    }
  }

  @Override
  public void root(Step step, double[] given, double[] out) {
    Arrays.fill(out, 0);
    for (NormalFactor part : blocks) {
      SmallMatrices.copy(
          part.root(step, part.layout.point(step, given)),
          0,
          part.size,
          out,
          part.offset * (size + 1),
          size,
          part.size,
          part.size);
    }
  }

  @Override
  public void transform(Step step, double[][] given, double[][] z, double[][] out, int count) {
    blocks.forEach(part -> part.transform(step, given, z, out, count));
  }

  @Override
  public boolean hasAffineMean() {
    return affine;
  }

  @Override
  public boolean hasAdditiveNoise() {
    return blocks.stream().allMatch(part -> part.additive);
  }

  @Override
  public boolean isTimeInvariant() {
    return blocks.stream().noneMatch(part -> part.timed);
  }
}

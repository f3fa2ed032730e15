package org.aleator.em.mixture;

import java.util.Arrays;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;

/** A family with at most one free parameter in each component. */
abstract class ScalarComponentLaw implements ComponentLaw {
  private final ScalarEmission.Shape shape;

  ScalarComponentLaw(ScalarEmission.Shape shape) {
    this.shape = shape;
  }

  @Override
  public Components components(Table data, int k, Constraints fixed, Run run) {
    double mean =
        ObservedColumns.supported(
            data.column(ObservedColumns.single(data.names())), shape, fixed.trials());
    double most =
        shape == ScalarEmission.Shape.BINOMIAL ? fixed.trials().orElse(0) : Double.MAX_VALUE;
    if (fixed.means().stream()
        .flatMapToDouble(Arrays::stream)
        .anyMatch(m -> m < 0 || m > most || shape == ScalarEmission.Shape.BERNSTEIN)) {
      throw new InputException("That family cannot have those --means.");
    }
    return new ScalarComponents(k, shape, fixed.trials().orElse(0), mean, fixed.means());
  }

  @Override
  public Emission restore(int columns, double[] numbers) {
    return new ScalarEmission(shape, numbers[0], numbers[1]);
  }

  @Override
  public boolean isDiscrete() {
    return shape == ScalarEmission.Shape.POISSON || shape == ScalarEmission.Shape.BINOMIAL;
  }
}

package org.aleator.em.mixture;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;
import org.osgi.service.component.annotations.Component;

/** A chance for each symbol. */
@Component
@Algorithm(
    name = "categorical",
    summary = "A chance for each symbol of one column; for chains only")
public final class CategoricalComponentLaw implements ComponentLaw {
  @Override
  public Components components(Table data, int k, Constraints fixed, Run run) {
    double[] places = data.column(ObservedColumns.single(data.names())).numbers();
    return new CategoricalComponents(k, 1 + (int) Arrays.stream(places).max().orElse(0));
  }

  @Override
  public Emission restore(int columns, double[] numbers) {
    return new CategoricalComponents.Choice(numbers);
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  @Override
  public boolean isCategorical() {
    return true;
  }
}

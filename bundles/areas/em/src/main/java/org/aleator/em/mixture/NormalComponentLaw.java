package org.aleator.em.mixture;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;
import org.aleator.em.driver.ChoiceNames;
import org.osgi.service.component.annotations.Component;

/** Normal laws of one column or several. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "normal", summary = "Normal laws of one column or several")
public final class NormalComponentLaw implements ComponentLaw {
  @Override
  public Components components(Table data, int k, Constraints fixed, Run run) {
    return new NormalComponents(
        k,
        ChoiceNames.parse(NormalComponents.Covariance.class, "covariance", fixed.covariance()),
        ObservedColumns.variances(data),
        fixed.means(),
        fixed.sds());
  }

  @Override
  public Emission restore(int columns, double[] numbers) {
    return NormalEmission.of(
        Arrays.copyOf(numbers, columns), Arrays.copyOfRange(numbers, columns, numbers.length));
  }
}

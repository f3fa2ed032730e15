package org.aleator.variates.vectors;

import java.util.Arrays;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.VectorFamily;
import org.aleator.variates.standard.CategoricalLaw;
import org.aleator.variates.standard.LocationScaleLaw;
import org.osgi.service.component.annotations.Component;

/** One of several outcomes, counted from 1. */
@Component
@Algorithm(name = "categorical", summary = "One of the outcomes 1, 2, ...: categorical([chances])")
public final class Categorical implements VectorFamily {
  @Override
  public Law of(List<double[]> parameters, Run run) {
    double[] theta =
        new ParameterChecks("categorical(theta)")
            .simplex(parameters.stream().flatMapToDouble(Arrays::stream).toArray(), "theta");
    return new LocationScaleLaw(
        new Law.Member("categorical", theta), new CategoricalLaw(theta), 0, 1);
  }
}

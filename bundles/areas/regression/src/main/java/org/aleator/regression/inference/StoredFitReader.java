package org.aleator.regression.inference;

import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.FittedModelReader;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Reads the fits of this bundle. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "linear", summary = "Linear, generalised linear, nonlinear and additive fits")
public final class StoredFitReader implements FittedModelReader {
  @Override
  public FittedModel read(Fields model, Run run) {
    return StoredFit.read(model, run);
  }
}

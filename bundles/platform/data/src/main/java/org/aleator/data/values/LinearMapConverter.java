package org.aleator.data.values;

import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.osgi.service.component.annotations.Component;

/** Reads a matrix, and keeps a sparse one sparse. */
@Component
@Algorithm(
    name = "linear-map",
    summary = "A matrix, written [[1,2],[3,4]] or in a file; a sparse one stays sparse")
public final class LinearMapConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    Object value = Literal.readSparse(given, run);
    return value instanceof LinearMap ? value : new MatrixConverter().convert(value, run);
  }
}

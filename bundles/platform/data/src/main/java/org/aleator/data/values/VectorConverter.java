package org.aleator.data.values;

import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Reads a vector. */
@Component
@Algorithm(name = "vector", summary = "A vector, written [1,2] or in a file of one column")
public final class VectorConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    Object value = Literal.read(given, run);
    if (value instanceof Matrix matrix) {
      if (matrix.rows() != 1 && matrix.columns() != 1) {
        throw new InputException(
            "A vector is needed, and this is a "
                + matrix.rows()
                + " x "
                + matrix.columns()
                + " matrix.");
      }
      return matrix.values().clone();
    }
    return value instanceof Double number ? new double[] {number} : value;
  }
}

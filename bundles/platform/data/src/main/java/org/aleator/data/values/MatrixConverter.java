package org.aleator.data.values;

import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Reads a matrix. A vector is taken as one column. */
@Component
@Algorithm(name = "matrix", summary = "A matrix, written [[1,2],[3,4]] or in a file")
public final class MatrixConverter implements Converter {
  @Override
  public Object convert(Object given, Run run) {
    Object value = Literal.read(given, run);
    if (value instanceof Double number) {
      return Matrix.of(new double[] {number});
    }
    if ((value instanceof double[] vector && vector.length == 0)
        || (value instanceof Matrix matrix && matrix.values().length == 0)) {
      throw new InputException("The matrix is empty.");
    }
    return value instanceof double[] vector ? Matrix.wrap(vector.length, 1, vector.clone()) : value;
  }
}

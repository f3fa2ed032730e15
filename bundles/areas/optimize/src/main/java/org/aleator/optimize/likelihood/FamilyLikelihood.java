package org.aleator.optimize.likelihood;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.aleator.api.InputException;
import org.aleator.api.data.Table;
import org.aleator.api.function.Point;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;
import org.aleator.kernels.Vectors;

/** The likelihood of a table's one column under a named family. */
public record FamilyLikelihood(String name, Family family, Table table) {
  /** The parameters' names, kept apart from the column's. */
  public List<String> names() {
    return family.parameters().stream()
        .map(
            parameter ->
                table.names().contains(parameter.name())
                    ? parameter.name() + "_"
                    : parameter.name())
        .toList();
  }

  /** The log-likelihood of a row. */
  public String loglik() {
    return name + "_lpdf(`" + table.names().get(0) + "` | " + String.join(", ", names()) + ")";
  }

  /** A start from the column's moments. */
  public Point start() {
    double[] start = MomentStarts.of(name, family, table.columns().get(0).numbers());
    if (!Double.isFinite(Vectors.largest(start))) {
      throw new InputException(
          "The data do not suit "
              + name
              + ": there are too few values, or some lie outside its support.");
    }
    return Point.of(names(), start);
  }

  /** The least value of each parameter. */
  public Point lower() {
    return edge(domain -> domain == Parameter.Domain.REAL ? Double.NEGATIVE_INFINITY : 0);
  }

  /** The greatest value of each parameter. */
  public Point upper() {
    return edge(domain -> domain == Parameter.Domain.PROBABILITY ? 1 : Double.POSITIVE_INFINITY);
  }

  private Point edge(ToDoubleFunction<Parameter.Domain> edge) {
    return Point.of(
        names(), family.parameters().stream().map(Parameter::domain).mapToDouble(edge).toArray());
  }
}

package org.aleator.api.em;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** The k laws of a mixture or of a chain's states, as a vector of free parameters. */
@ConsumerType
public interface Components {
  /** The number of laws. */
  int k();

  /** The names of the parameters. */
  List<String> names();

  /** The laws at these parameters. */
  List<Emission> laws(double[] theta);

  /** The parameters of these laws. */
  double[] parameters(List<Emission> laws);

  /** The M-step. A law with no weight stays as it was. */
  double[] maximize(List<Emission> old, double[][] statistics);

  /** A starting point. */
  double[] start(ComponentLaw.Sample x, Run run);

  /** What is degenerate about them. */
  default List<String> troubles(List<Emission> laws) {
    return List.of();
  }

  /** The emissions' part of Q. */
  default double score(double[] theta, List<Emission> old, double[][] statistics) {
    List<Emission> laws = laws(theta);
    return IntStream.range(0, k())
        .mapToDouble(j -> laws.get(j).score(old.get(j), statistics[j]))
        .sum();
  }
}

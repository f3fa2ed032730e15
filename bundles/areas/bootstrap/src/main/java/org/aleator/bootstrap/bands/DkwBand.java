package org.aleator.bootstrap.bands;

import java.util.Arrays;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.bootstrap.EcdfBand;
import org.aleator.api.bootstrap.EmpiricalCdf;
import org.osgi.service.component.annotations.Component;

/** The bound of Dvoretzky, Kiefer and Wolfowitz, with Massart's constant. */
@Component
@Algorithm(
    name = "dkw",
    summary = "The Dvoretzky-Kiefer-Wolfowitz bound",
    advice = "It holds for every sample size",
    literature = "Massart (1990)")
public final class DkwBand implements EcdfBand {
  @Override
  public EmpiricalCdf estimate(double[] sample, double level, int replicates, Run run) {
    double[] x = sorted(sample, level);
    return new EmpiricalCdf(x, Math.sqrt(Math.log(2 / (1 - level)) / (2.0 * x.length)), level);
  }

  /** A sorted copy, once the input has been checked. */
  static double[] sorted(double[] sample, double level) {
    if (sample.length < 2 || Arrays.stream(sample).anyMatch(Double::isNaN)) {
      throw new InputException(
          "A band needs at least 2 rows, none of them missing, and the data has "
              + sample.length
              + ".");
    }
    if (!(level > 0 && level < 1)) {
      throw new InputException("A confidence level is between 0 and 1, not " + level + ".");
    }
    return Arrays.stream(sample).sorted().toArray();
  }
}

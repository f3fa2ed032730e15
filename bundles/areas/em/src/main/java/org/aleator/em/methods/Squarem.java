package org.aleator.em.methods;

import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.em.EmMethod;
import org.aleator.api.em.LatentModel;
import org.aleator.kernels.Vectors;
import org.osgi.service.component.annotations.Component;

/**
 * Extrapolates two EM steps by the step length S3, and backs off towards them until the likelihood
 * rises.
 */
@Component
@Algorithm(
    name = "squarem",
    summary = "Squared extrapolation of EM steps",
    advice = "When EM crawls",
    literature = "Varadhan and Roland (2008)")
public final class Squarem implements EmMethod {
  @Override
  public Iterate step(LatentModel model, Iterate from, Run run) {
    if (Double.isNaN(from.loglik())) {
      throw new InputException(
          "squarem needs the log-likelihood to guard its leaps. Give --loglik.");
    }
    Iterate one = ClassicalEm.of(model, from, run);
    if (!(one.loglik() >= from.loglik())) {
      return one;
    }
    Iterate best = ClassicalEm.of(model, one, run);
    double[] x = from.theta();
    double[] two = best.theta();
    double[] r = IntStream.range(0, x.length).mapToDouble(i -> one.theta()[i] - x[i]).toArray();
    double[] v =
        IntStream.range(0, x.length).mapToDouble(i -> two[i] - one.theta()[i] - r[i]).toArray();
    double length = Math.min(1e4, Math.sqrt(Vectors.dot(r, r) / Vectors.dot(v, v)));
    for (int attempt = 0; attempt < 6 && length > 1.01; attempt++) {
      double a = length;
      Iterate leap =
          from.next(
              model,
              IntStream.range(0, x.length)
                  .mapToDouble(i -> x[i] + 2 * a * r[i] + a * a * v[i])
                  .toArray(),
              run);
      Iterate settled = Double.isFinite(leap.loglik()) ? ClassicalEm.of(model, leap, run) : leap;
      if (settled.loglik() >= best.loglik()) {
        best = settled;
        break;
      }
      length = (length + 1) / 2;
    }
    return new Iterate(best.theta(), best.expectation(), one.count());
  }
}

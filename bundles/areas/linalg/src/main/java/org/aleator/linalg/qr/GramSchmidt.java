package org.aleator.linalg.qr;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.osgi.service.component.annotations.Component;

/** Takes from each column its projections on the earlier ones, all measured at once. */
@Component
@Algorithm(
    name = "gram-schmidt",
    summary = "Classical Gram-Schmidt",
    literature = "Schmidt (1907)",
    caution = "Q loses orthogonality as the square of the condition number. Prefer householder.")
public final class GramSchmidt implements QrMethod {
  @Override
  public Qr factor(Matrix a, Run run) {
    return Orthogonalisation.CLASSICAL.factor(a, run);
  }
}

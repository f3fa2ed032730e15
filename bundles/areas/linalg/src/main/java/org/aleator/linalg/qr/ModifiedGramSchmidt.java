package org.aleator.linalg.qr;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Qr;
import org.aleator.api.linalg.QrMethod;
import org.osgi.service.component.annotations.Component;

/** Takes from each column its projections on the earlier ones, each measured on what is left. */
@Component
@Algorithm(
    name = "modified-gram-schmidt",
    summary = "Gram-Schmidt on the running remainder",
    advice = "Stable for least squares; Q loses orthogonality as the condition number",
    literature = "Björck (1967)")
public final class ModifiedGramSchmidt implements QrMethod {
  @Override
  public Qr factor(Matrix a, Run run) {
    return Orthogonalisation.MODIFIED.factor(a, run);
  }
}

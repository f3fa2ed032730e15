package org.aleator.signal.fourier;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.signal.ComplexVector;
import org.aleator.api.signal.FourierTransform;
import org.osgi.service.component.annotations.Component;

/** The definition, in n² steps. */
@Component
@Algorithm(
    name = "direct",
    summary = "The defining sums",
    advice = "For checking the others: its work is n squared")
public final class DirectDft implements FourierTransform {
  @Override
  public ComplexVector forward(ComplexVector x, Run run) {
    int n = x.size();
    RootsOfUnity roots = RootsOfUnity.of(n);
    ComplexVector y = ComplexVector.of(new double[n]);
    for (int k = 0; k < n; k++) {
      run.checkpoint();
      roots.combine(x, 0, 1, n, k, y, k);
    }
    return y;
  }
}

package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.GammaLaw;
import org.aleator.variates.standard.StandardLaw;
import org.osgi.service.component.annotations.Component;

/** A sum of squared normals. */
@Component
@Algorithm(name = "chi_square", summary = "A sum of squared normals: chi_square(df)")
public final class ChiSquare extends BuiltInFamily implements Family {
  /** The family. */
  public ChiSquare() {
    super("x < 0 ? -inf : _gamma(_huge(df), x, df / 2, 0.5)", positive("df"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new GammaLaw(p[0] / 2);
  }

  @Override
  double scale(double[] p) {
    return 2;
  }
}

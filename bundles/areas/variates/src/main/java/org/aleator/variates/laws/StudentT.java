package org.aleator.variates.laws;

import org.aleator.api.Algorithm;
import org.aleator.api.variates.Family;
import org.aleator.variates.standard.StandardLaw;
import org.aleator.variates.standard.StudentLaw;
import org.osgi.service.component.annotations.Component;

/** Student's t, moved and stretched. */
@Component
@Algorithm(
    name = "student_t",
    summary = "Student's t, moved and stretched: student_t(df, location, scale)")
public final class StudentT extends LocationScale implements Family {
  /** The family. */
  public StudentT() {
    super(
        "-lbeta(df / 2, 0.5) - log(df) / 2 - log(scale) - (df + 1) / 2 * log1p(square((x - location) / scale) / df)",
        positive("df"),
        real("location"),
        positive("scale"));
  }

  @Override
  StandardLaw standard(double[] p) {
    return new StudentLaw(p[0]);
  }
}

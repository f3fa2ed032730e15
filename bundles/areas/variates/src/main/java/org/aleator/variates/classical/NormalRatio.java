package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.standard.LocationScaleLaw;
import org.aleator.variates.standard.StudentLaw;
import org.osgi.service.component.annotations.Component;

/** Z / sqrt(chi-square / df). With 1 degree of freedom it is the Cauchy law. */
@Component
@Algorithm(
    name = "normal-ratio",
    summary = "A Student t, as a normal over the root of a mean square")
public final class NormalRatio implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    Law.Member member = Targets.member(target, "student_t", "cauchy");
    double[] p = member.parameters();
    return Targets.draws(
        new LocationScaleLaw(
            member, new StudentLaw(p.length == 3 ? p[0] : 1), p[p.length - 2], p[p.length - 1]));
  }
}

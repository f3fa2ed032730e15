package org.aleator.variates.classical;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.methods.Targets;
import org.osgi.service.component.annotations.Component;

/** A normal pair has a uniform angle, and an exponential squared length. */
@Component
@Algorithm(
    name = "box-muller",
    summary = "Two normals, from a radius and an angle",
    literature = "Box and Muller (1958)")
public final class BoxMuller implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    Variates pairs =
        StandardShapes.pairs(
            Targets.member(target, "normal").parameters(),
            (stream, z) -> {
              double radius = Math.sqrt(2 * StandardShapes.exponential(stream));
              double angle = 2 * Math.PI * stream.uniform();
              z[0] = radius * Math.cos(angle);
              z[1] = radius * Math.sin(angle);
              return true;
            });
    return (out, count, own) -> {
      pairs.draw(out, count, own);
      return Variates.Work.NONE;
    };
  }
}

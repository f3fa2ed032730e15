package org.aleator.variates.methods;

import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.variates.numerics.AliasTable;
import org.osgi.service.component.annotations.Component;

/** A table in which every column holds at most two values. */
@Component
@Algorithm(
    name = "alias",
    summary = "A discrete law in constant time, from a table",
    advice = "For many draws from one discrete law",
    literature = "Walker (1977); Vose (1991)")
public final class Alias implements VariateMethod {
  @Override
  public Variates prepare(Target target, Run run) {
    MassTable masses = MassTable.of(target, run);
    AliasTable table = new AliasTable(masses.mass(), masses.first());
    return Targets.bulk((stream, out, count) -> table.fill(stream, out[0], count));
  }
}

package org.aleator.regression.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.regression.SubsetMethod;
import org.aleator.regression.design.DesignColumns;
import org.osgi.service.component.annotations.Component;

/** Adds the column that lowers the residual sum of squares most. */
@Component
@Algorithm(
    name = "forward",
    summary = "Adds the best column at each step",
    advice = "Also for more columns than rows",
    literature = "Efroymson (1960)")
public final class ForwardSelection implements SubsetMethod {
  @Override
  public List<Subset> select(double[][] columns, double[] response, int rows, Run run) {
    Residualized left = Residualized.of(columns, response);
    BitSet chosen = new BitSet();
    List<Subset> found = new ArrayList<>(List.of(new Subset(new int[0], left.rss())));
    while (chosen.cardinality() < columns.length) {
      run.checkpoint();
      int best = DesignColumns.least(columns.length, j -> chosen.get(j) ? 2 : -left.gain(j));
      if (!left.takeOut(best, 0, left)) {
        break;
      }
      chosen.set(best);
      found.add(new Subset(chosen.stream().toArray(), left.rss()));
    }
    return found;
  }
}

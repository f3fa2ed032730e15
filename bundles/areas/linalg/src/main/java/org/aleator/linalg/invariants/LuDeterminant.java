package org.aleator.linalg.invariants;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Determinant;
import org.aleator.api.linalg.DeterminantMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Lu;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.result.Status;
import org.osgi.service.component.annotations.Component;

/** The product of the pivots. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "lu", summary = "The product of the pivots", advice = "For any square matrix")
public final class LuDeterminant implements DeterminantMethod {
  @Override
  public Determinant of(LinearMap a, Run run) {
    a.requireSquare();
    RowEquilibration rows = RowEquilibration.of(a.dense());
    Lu lu = run.use(LuMethod.class).factor(rows.scaled(), run);
    if (lu.verdict().status() == Status.FAILED) {
      return Determinant.none(lu.verdict());
    }
    if (lu.verdict().isOk()) {
      RowEquilibration.warnIfPoor(rows.scaled(), run);
    }
    return Determinant.product(
        DoubleStream.concat(Arrays.stream(lu.packed().diagonal()), DoubleStream.of(lu.parity()))
            .toArray(),
        rows.power());
  }
}

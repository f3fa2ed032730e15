package org.aleator.linalg.invariants;

import java.util.Arrays;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Trace;
import org.aleator.api.linalg.TraceMethod;
import org.aleator.api.result.Verdict;
import org.aleator.linalg.sparse.MatrixStructure;
import org.aleator.linalg.spectral.MatrixFunction;
import org.osgi.service.component.annotations.Component;

/** The sum of the diagonal. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "exact", summary = "The sum of the diagonal")
public final class ExactTrace implements TraceMethod {
  @Override
  public Trace of(LinearMap a, Run run) {
    double sum = Arrays.stream(MatrixStructure.diagonal(a.requireFinite(), run)).sum();
    return Double.isFinite(sum)
        ? new Trace(sum, Optional.empty(), Verdict.OK)
        : Trace.none(Verdict.failed("The trace overflows."));
  }

  @Override
  public Trace ofFunction(LinearMap a, UnivariateFunction f, Run run) {
    Eigen mapped = MatrixFunction.spectrum(a.dense(), f, run);
    return mapped.verdict().isOk()
        ? new Trace(Arrays.stream(mapped.values()).sum(), Optional.empty(), Verdict.OK)
        : Trace.none(mapped.verdict());
  }
}

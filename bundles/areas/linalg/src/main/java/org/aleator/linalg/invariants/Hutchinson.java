package org.aleator.linalg.invariants;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.LinearMap;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Trace;
import org.aleator.api.linalg.TraceMethod;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.sparse.MatrixStructure;
import org.aleator.linalg.spectral.MatrixFunction;
import org.osgi.service.component.annotations.Component;

/**
 * The mean of z'A z over vectors of random signs. For f(A) of a large matrix, each form is a Gauss
 * quadrature from Lanczos steps.
 */
@Component
@Algorithm(
    name = "hutchinson",
    summary = "The mean of z'A z over random signs",
    advice = "For an operator, or a function of a large sparse matrix",
    literature = "Hutchinson (1989); Ubaru, Chen and Saad (2017)")
public record Hutchinson(
    RademacherProbes probing,
    @Option(
            value = "The Lanczos steps for f(A), above order 500",
            usedWith = "f",
            min = 2,
            max = 1000)
        int steps)
    implements TraceMethod {
  private static final int DECOMPOSABLE = 500;

  /** With the defaults. */
  public Hutchinson() {
    this(new RademacherProbes(1000), 40);
  }

  @Override
  public Trace of(LinearMap a, Run run) {
    return trace(
        probing.average(
            a.requireFinite().requireSquare(), (z, own) -> Vectors.dot(z, a.times(z)), run));
  }

  @Override
  public Trace ofFunction(LinearMap a, UnivariateFunction f, Run run) {
    int n = a.requireFinite().requireSquare();
    if (n <= DECOMPOSABLE) {
      Eigen mapped = MatrixFunction.spectrum(a.dense(), f, run);
      return mapped.verdict().isOk()
          ? of(mapped.map(x -> x, run), run)
          : Trace.none(mapped.verdict());
    }
    MatrixStructure.requireSymmetric(a);
    Trace trace = trace(probing.average(n, (z, own) -> quadrature(a, f, z, steps, own), run));
    double[] z = RademacherProbes.signs(n, run);
    double bias = Math.abs(quadrature(a, f, z, 2 * steps, run) - quadrature(a, f, z, steps, run));
    if (trace.verdict().isOk()
        && !(bias <= trace.se().orElse(0.0) / 2 + 1e-10 * Math.abs(trace.value()))) {
      run.warn(
          String.format(
              Locale.ROOT,
              "The quadrature adds a bias of about %.2g, which the standard error leaves out. Raise --steps.",
              bias));
    }
    return trace;
  }

  private static Trace trace(Moments forms) {
    return Double.isFinite(forms.mean())
        ? new Trace(forms.mean(), RademacherProbes.se(forms), Verdict.OK)
        : Trace.none(
            Verdict.undefined(
                "A probe is not finite: the matrix overflows, or the function is undefined within its spectrum."));
  }

  /** z'f(A)z, as n times the first entry of f(T) for the tridiagonal T of Lanczos. */
  private static double quadrature(
      LinearMap a, UnivariateFunction f, double[] z, int steps, Run run) {
    int n = z.length;
    double[] diagonal = new double[steps];
    double[] beside = new double[steps];
    double[] previous = new double[n];
    double[] v = Arrays.stream(z).map(x -> x / Math.sqrt(n)).toArray();
    int k = 0;
    boolean exhausted = false;
    while (k < steps && !exhausted) {
      run.checkpoint();
      double[] w = a.times(v);
      double size = Vectors.norm(w);
      Vectors.axpy(k == 0 ? 0 : -beside[k - 1], previous, 0, w, 0, n);
      diagonal[k] = Vectors.dot(v, w);
      Vectors.axpy(-diagonal[k], v, 0, w, 0, n);
      double length = Vectors.norm(w);
      beside[k++] = length;
      exhausted = !(length > 1e-12 * size);
      previous = v;
      v = Arrays.stream(w).map(x -> x / length).toArray();
    }
    Eigen t =
        run.use(EigenMethod.class)
            .symmetric(
                Matrix.tabulate(k, k, (i, j) -> i == j ? diagonal[i] : i == j + 1 ? beside[j] : 0),
                run);
    return n
        * IntStream.range(0, k)
            .mapToDouble(
                j -> t.vectors().get(0, j) * t.vectors().get(0, j) * f.value(t.values()[j]))
            .sum();
  }
}

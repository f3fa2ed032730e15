package org.aleator.em.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Components;
import org.aleator.api.em.Emission;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Digits;
import org.aleator.kernels.Moments;
import org.aleator.kernels.Vectors;
import org.aleator.numerical.SmallCholesky;

/**
 * Normal components under a constraint on their covariances. The parameters are the free means,
 * then the free entries of the covariances, then the scales of proportional ones.
 */
public record NormalComponents(
    int k,
    Covariance form,
    double[] variances,
    Optional<double[]> fixedMeans,
    Optional<double[]> fixedSds)
    implements Components {
  /** No conditional variance falls below this share of its column's variance. */
  private static final double FLOOR = 1e-13;

  /** Nor below this share of what the earlier columns explain. */
  private static final double COLLINEAR = 1e-9;

  /** The constraints. */
  public enum Covariance {
    FULL,
    TIED,
    DIAGONAL,
    TIED_DIAGONAL,
    SPHERICAL,
    TIED_SPHERICAL,
    PROPORTIONAL
  }

  private int d() {
    return variances.length;
  }

  private boolean isSpherical() {
    return form == Covariance.SPHERICAL || form == Covariance.TIED_SPHERICAL;
  }

  private boolean isDiagonal() {
    return isSpherical() || form == Covariance.DIAGONAL || form == Covariance.TIED_DIAGONAL;
  }

  private boolean isShared() {
    return form != Covariance.FULL && form != Covariance.DIAGONAL && form != Covariance.SPHERICAL;
  }

  private int matrices() {
    return fixedSds.isPresent() ? 0 : isShared() ? 1 : k;
  }

  private int scales() {
    return form == Covariance.PROPORTIONAL && fixedSds.isEmpty() ? k - 1 : 0;
  }

  /** The places of a covariance's free entries. */
  private int[] entries() {
    int d = d();
    return IntStream.range(0, isSpherical() ? 1 : d * d)
        .filter(e -> isDiagonal() ? e / d == e % d : e / d >= e % d)
        .toArray();
  }

  @Override
  public List<String> names() {
    int d = d();
    List<String> names = new ArrayList<>();
    for (int i = 0; fixedMeans.isEmpty() && i < k * d; i++) {
      names.add("mean[" + (i / d + 1) + (d == 1 ? "" : "," + (i % d + 1)) + "]");
    }
    for (int j = 0; j < matrices(); j++) {
      for (int e : entries()) {
        String index =
            (isShared() ? "" : "," + (j + 1))
                + (d == 1 || isSpherical()
                    ? ""
                    : "," + (e / d + 1) + (isDiagonal() ? "" : "," + (e % d + 1)));
        names.add(
            (d == 1 || isDiagonal() ? "variance" : "covariance")
                + (index.isEmpty() ? "" : "[" + index.substring(1) + "]"));
      }
    }
    IntStream.range(0, scales()).forEach(j -> names.add("scale[" + (j + 2) + "]"));
    return names;
  }

  @Override
  public List<Emission> laws(double[] theta) {
    int d = d();
    int[] entries = entries();
    int first = fixedMeans.isPresent() ? 0 : k * d;
    List<Emission> laws = new ArrayList<>();
    for (int j = 0; j < k; j++) {
      double[] c = new double[d * d];
      double scale = j > 0 && scales() > 0 ? theta[first + entries.length + j - 1] : 1;
      for (int e = 0; e < entries.length; e++) {
        c[entries[e]] =
            fixedSds.isPresent()
                ? 0
                : scale * theta[first + (isShared() ? 0 : j * entries.length) + e];
        c[entries[e] % d * d + entries[e] / d] = c[entries[e]];
      }
      for (int a = 0; a < d && (isSpherical() || fixedSds.isPresent()); a++) {
        c[a * d + a] = fixedSds.isPresent() ? Math.pow(fixedSds.get()[j * d + a], 2) : c[0];
      }
      laws.add(
          NormalEmission.of(Arrays.copyOfRange(fixedMeans.orElse(theta), j * d, (j + 1) * d), c));
    }
    return laws;
  }

  @Override
  public double[] parameters(List<Emission> laws) {
    DoubleStream.Builder theta = DoubleStream.builder();
    if (fixedMeans.isEmpty()) {
      laws.forEach(law -> Arrays.stream(law.mean()).forEach(theta));
    }
    for (int j = 0; j < matrices(); j++) {
      double[] numbers = laws.get(j).numbers();
      Arrays.stream(entries()).forEach(e -> theta.add(numbers[d() + e]));
    }
    IntStream.range(0, scales())
        .forEach(j -> theta.add(laws.get(j + 1).numbers()[d()] / laws.get(0).numbers()[d()]));
    return theta.build().toArray();
  }

  @Override
  public double[] maximize(List<Emission> old, double[][] s) {
    int d = d();
    double[][] means = new double[k][d];
    double[][] scatters = new double[k][];
    double[] scales = new double[k];
    for (int j = 0; j < k; j++) {
      double[] before = old.get(j).mean();
      for (int a = 0; a < d; a++) {
        means[j][a] =
            before[a] + (fixedMeans.isEmpty() && s[j][0] > 1e-100 ? s[j][1 + a] / s[j][0] : 0);
      }
      scatters[j] = NormalEmission.scatter(s[j], before, means[j]);
      scales[j] = scales() > 0 ? old.get(j).numbers()[d] / old.get(0).numbers()[d] : 1;
    }
    double n = Arrays.stream(s).mapToDouble(row -> row[0]).sum();
    double[] shared = new double[d * d];
    // Flury's (1986) alternation between the common matrix and the scales.
    for (int sweep = scales() > 0 ? 20 : 0; isShared() && sweep >= 0; sweep--) {
      double[] pooled = new double[d * d];
      for (int j = 0; j < k; j++) {
        Vectors.axpy(1 / scales[j], scatters[j], 0, pooled, 0, d * d);
      }
      shared = constrained(pooled, n);
      for (int j = 0; sweep > 0 && j < k; j++) {
        NormalEmission common = NormalEmission.of(means[j], shared);
        double least =
            IntStream.range(0, d)
                .mapToDouble(a -> FLOOR * variances[a] / Math.pow(common.pivot(a), 2))
                .max()
                .orElseThrow();
        scales[j] =
            s[j][0] > 1e-100
                ? Math.max(least, common.trace(scatters[j]) / (d * s[j][0]))
                : scales[j];
      }
    }
    List<Emission> laws = new ArrayList<>();
    for (int j = 0; j < k; j++) {
      double scale = scales[j];
      laws.add(
          isShared()
              ? NormalEmission.of(means[j], Arrays.stream(shared).map(v -> v * scale).toArray())
              : s[j][0] > 1e-100
                  ? NormalEmission.of(means[j], constrained(scatters[j], s[j][0]))
                  : old.get(j));
    }
    return parameters(laws);
  }

  private double[] floors() {
    double least = Arrays.stream(variances).min().orElseThrow();
    return Arrays.stream(variances).map(v -> FLOOR * (isSpherical() ? least : v)).toArray();
  }

  private double[] constrained(double[] scatter, double n) {
    int d = d();
    double average = Arrays.stream(Matrix.wrap(d, d, scatter).diagonal()).sum() / d;
    double[] c =
        Matrix.tabulate(
                d,
                d,
                (a, b) ->
                    a != b && isDiagonal() ? 0 : (isSpherical() ? average : scatter[a * d + b]) / n)
            .values();
    SmallCholesky.raise(c, floors(), COLLINEAR);
    return c;
  }

  /**
   * The means of the seeds' cells, with the covariance within cells for all, so that a small cell
   * does not start collapsed.
   */
  @Override
  public double[] start(ComponentLaw.Sample x, Run run) {
    int[] labels = x.seeded(k, run.stream());
    double[] centre =
        Arrays.stream(x.columns()).mapToDouble(c -> Moments.mean(c, c.length)).toArray();
    Emission whole = NormalEmission.of(centre, Matrix.ofDiagonal(variances).values());
    double[][] s =
        IntStream.range(0, k)
            .mapToObj(
                j ->
                    whole.statistics(
                        x.columns(),
                        Arrays.stream(labels).mapToDouble(label -> label == j ? 1 : 0).toArray()))
            .toArray(double[][]::new);
    NormalComponents tied =
        new NormalComponents(k, Covariance.TIED, variances, Optional.empty(), Optional.empty());
    List<Emission> cells = tied.laws(tied.maximize(Collections.nCopies(k, whole), s));
    return parameters(cells);
  }

  @Override
  public List<String> troubles(List<Emission> laws) {
    double[] floors = floors();
    return IntStream.range(0, fixedSds.isPresent() ? 0 : k)
        .filter(
            j ->
                laws.get(j) instanceof NormalEmission g
                    && IntStream.range(0, d())
                        .anyMatch(
                            a ->
                                Math.pow(g.pivot(a), 2)
                                    <= 2
                                        * Math.max(
                                            floors[a], COLLINEAR * g.covariance()[a * d() + a])))
        .mapToObj(
            j ->
                "The component at "
                    + Digits.brief(laws.get(j).mean()[0])
                    + " collapsed onto a point or a plane. Its variance is held at a floor, on which the likelihood depends. Try a smaller --k or --covariance tied.")
        .toList();
  }
}

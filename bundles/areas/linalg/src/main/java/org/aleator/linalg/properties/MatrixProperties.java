package org.aleator.linalg.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.linalg.Eigen;
import org.aleator.api.linalg.EigenMethod;
import org.aleator.api.linalg.LuMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.linalg.Spectrum;
import org.aleator.api.linalg.Svd;
import org.aleator.api.linalg.SvdMethod;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.aleator.kernels.Vectors;
import org.aleator.linalg.dense.Norms;

/**
 * What sort of matrix it is. Definiteness is that of x'A x, and dominance is strict and by rows.
 */
public record MatrixProperties(
    boolean symmetric,
    Definiteness definiteness,
    boolean positiveDefinite,
    boolean diagonallyDominant,
    boolean orthogonal,
    int rank,
    double spectralRadius,
    List<Disc> gershgorin,
    Optional<Turn> rotation,
    Verdict verdict)
    implements Outcome {

  /** How far Q'Q may be from I: a typed-in rotation has rounded entries. */
  private static final double ORTHOGONAL = 1e-6;

  /** The sign of the quadratic form. */
  public enum Definiteness {
    POSITIVE_DEFINITE,
    POSITIVE_SEMIDEFINITE,
    NEGATIVE_DEFINITE,
    NEGATIVE_SEMIDEFINITE,
    INDEFINITE
  }

  /** A disc of Gershgorin's; together they hold every eigenvalue. */
  public record Disc(double center, double radius) {}

  /** The angle is in radians, and right-handed about the axis. */
  public record Turn(Optional<double[]> axis, double angle) {}

  /** Of a square matrix. */
  public static MatrixProperties of(Matrix a, Run run) {
    int n = a.requireSquare();
    EigenMethod method = run.use(EigenMethod.class);
    Eigen form = method.symmetric(scaledForm(a), run);
    Spectrum spectrum = method.general(a, run);
    Svd svd = run.use(SvdMethod.class).factor(a, run);
    List<Disc> discs =
        IntStream.range(0, n)
            .mapToObj(
                i ->
                    new Disc(
                        a.get(i, i),
                        IntStream.range(0, n)
                            .filter(j -> j != i)
                            .mapToDouble(j -> Math.abs(a.get(i, j)))
                            .sum()))
            .toList();
    boolean orthogonal =
        Arrays.stream(svd.values()).allMatch(value -> Math.abs(value - 1) < ORTHOGONAL);
    boolean turns =
        orthogonal && (n == 2 || n == 3) && run.use(LuMethod.class).factor(a, run).sign() > 0;
    Definiteness definiteness = definiteness(form.values());
    return new MatrixProperties(
        a.isSymmetric(),
        definiteness,
        definiteness == Definiteness.POSITIVE_DEFINITE,
        discs.stream().allMatch(disc -> Math.abs(disc.center()) > disc.radius()),
        orthogonal,
        svd.rank(),
        spectrum.radius(),
        discs,
        turns ? Optional.of(turn(a)) : Optional.empty(),
        Stream.of(form.verdict(), spectrum.verdict(), svd.verdict())
            .filter(verdict -> !verdict.isOk())
            .findFirst()
            .orElse(Verdict.OK));
  }

  /**
   * The symmetric part with its diagonal brought near 1, which keeps the signs of its eigenvalues.
   */
  private static Matrix scaledForm(Matrix a) {
    double[] units =
        Arrays.stream(a.diagonal()).map(x -> Norms.unit(Math.sqrt(Math.abs(x)))).toArray();
    return Matrix.tabulate(
        a.rows(), a.rows(), (i, j) -> (a.get(i, j) / 2 + a.get(j, i) / 2) / units[i] / units[j]);
  }

  private static Definiteness definiteness(double[] values) {
    double noise = 2 * values.length * 0x1p-52 * Vectors.largest(values);
    double least = values[values.length - 1];
    if (least >= -noise) {
      return least > noise ? Definiteness.POSITIVE_DEFINITE : Definiteness.POSITIVE_SEMIDEFINITE;
    }
    if (values[0] <= noise) {
      return values[0] < -noise
          ? Definiteness.NEGATIVE_DEFINITE
          : Definiteness.NEGATIVE_SEMIDEFINITE;
    }
    return Definiteness.INDEFINITE;
  }

  private static Turn turn(Matrix a) {
    if (a.rows() == 2) {
      return new Turn(Optional.empty(), Math.atan2(a.get(1, 0), a.get(0, 0)));
    }
    double[] skew = {
      a.get(2, 1) - a.get(1, 2), a.get(0, 2) - a.get(2, 0), a.get(1, 0) - a.get(0, 1)
    };
    double cosine = (Arrays.stream(a.diagonal()).sum() - 1) / 2;
    double angle = Math.atan2(Vectors.norm(skew) / 2, cosine);
    // Towards a half turn the skew part vanishes. The symmetric part less cos I is then a multiple
    // of axis axis'.
    int top = IntStream.range(0, 3).reduce(0, (i, j) -> a.get(j, j) > a.get(i, i) ? j : i);
    double[] axis =
        cosine > 0
            ? skew
            : IntStream.range(0, 3)
                .mapToDouble(i -> (a.get(i, top) + a.get(top, i)) / 2 - (i == top ? cosine : 0))
                .toArray();
    double length = Vectors.norm(axis) * (Vectors.dot(axis, skew) < 0 ? -1 : 1);
    return new Turn(
        length == 0
            ? Optional.empty()
            : Optional.of(Arrays.stream(axis).map(x -> x / length + 0.0).toArray()),
        angle);
  }
}

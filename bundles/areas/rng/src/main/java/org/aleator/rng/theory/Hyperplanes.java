package org.aleator.rng.theory;

import java.math.BigInteger;
import java.util.Arrays;
import org.aleator.api.Run;
import org.aleator.rng.classical.Congruence;

/**
 * The most widely spaced hyperplanes that hold a generator's tuples, by the spectral test of
 * Coveyou and MacPherson (1967).
 */
public record Hyperplanes(
    BigInteger planes,
    double spacing,
    BigInteger[] normal,
    BigInteger squaredLength,
    int dimension) {

  /** For tuples of this length. */
  public static Hyperplanes of(Congruence congruence, int dimension, Run run) {
    BigInteger[] normal = DualLattice.shortest(congruence, dimension, run);
    BigInteger square = DualLattice.dot(normal, normal);
    // Over the cube, h'u spans the sum of |h|. Unless an increment shifts the planes, the two at
    // the ends only touch it.
    BigInteger span =
        Arrays.stream(normal).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger offset = BigInteger.ZERO;
    BigInteger x = BigInteger.ZERO;
    for (BigInteger h : normal) {
      offset = offset.add(h.multiply(x));
      x = x.multiply(congruence.weights().get(0)).add(congruence.c());
    }
    BigInteger planes =
        offset.mod(congruence.m()).signum() == 0
            ? span.subtract(BigInteger.ONE).max(BigInteger.ONE)
            : span;
    return new Hyperplanes(planes, 1 / Math.sqrt(square.doubleValue()), normal, square, dimension);
  }
}

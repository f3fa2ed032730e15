package org.aleator.rng.theory;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.rng.classical.Congruence;

/**
 * The whole vectors h for which h'u is constant modulo 1 over all tuples u of successive outputs.
 * Each is the normal of a family of hyperplanes 1/|h| apart that holds every tuple. The shortest is
 * found by Lenstra, Lenstra and Lovasz's reduction, and then a complete search.
 */
public final class DualLattice {
  /** Enough for the squares of 64-bit numbers to cancel. */
  private static final MathContext DIGITS = new MathContext(80);

  private final int n;
  private final BigInteger[][] basis;

  /** The Gram-Schmidt coefficients, with the squared lengths on the diagonal. */
  private final BigDecimal[][] mu;

  private BigInteger[] best;

  private DualLattice(Congruence congruence, int n) {
    this.n = n;
    basis = new BigInteger[n][n];
    mu = new BigDecimal[n][n];
    int order = congruence.weights().size();
    for (int i = 0; i < n; i++) {
      Arrays.fill(basis[i], BigInteger.ZERO);
      basis[i][i] = i < order ? congruence.m() : BigInteger.ONE;
      for (int k = 0; i >= order && k < order; k++) {
        basis[i][i - 1 - k] = congruence.weights().get(k).negate();
      }
    }
    best = basis[0];
  }

  /** The shortest vector in this dimension, with its first nonzero entry positive. */
  public static BigInteger[] shortest(Congruence congruence, int dimension, Run run) {
    DualLattice lattice = new DualLattice(congruence, dimension);
    lattice.reduce(run);
    lattice.best = lattice.basis[0];
    lattice.search(dimension - 1, new long[dimension], 0, run);
    boolean flip =
        Arrays.stream(lattice.best).filter(h -> h.signum() != 0).findFirst().orElseThrow().signum()
            < 0;
    return Arrays.stream(lattice.best).map(h -> flip ? h.negate() : h).toArray(BigInteger[]::new);
  }

  /** The inner product. */
  public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> a[i].multiply(b[i]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private BigInteger[] plus(BigInteger[] a, BigInteger times, BigInteger[] b) {
    return IntStream.range(0, n)
        .mapToObj(i -> a[i].add(times.multiply(b[i])))
        .toArray(BigInteger[]::new);
  }

  private void orthogonalise(int k) {
    for (int j = 0; j <= k; j++) {
      BigDecimal product = new BigDecimal(dot(basis[k], basis[j]));
      for (int i = 0; i < j; i++) {
        product =
            product.subtract(
                mu[k][i].multiply(mu[j][i], DIGITS).multiply(mu[i][i], DIGITS), DIGITS);
      }
      mu[k][j] = j == k ? product : product.divide(mu[j][j], DIGITS);
    }
  }

  /** Each swap shrinks a positive whole number by a quarter, so the loop ends. */
  private void reduce(Run run) {
    for (int k = 0; k < n; ) {
      run.checkpoint();
      orthogonalise(k);
      for (int j = k - 1; j >= 0; j--) {
        BigInteger nearest = mu[k][j].setScale(0, RoundingMode.HALF_DOWN).toBigInteger();
        if (nearest.signum() != 0) {
          basis[k] = plus(basis[k], nearest.negate(), basis[j]);
          orthogonalise(k);
        }
      }
      if (k > 0
          && mu[k][k].doubleValue()
              < (0.75 - Math.pow(mu[k][k - 1].doubleValue(), 2)) * mu[k - 1][k - 1].doubleValue()) {
        Collections.swap(Arrays.asList(basis), k, k - 1);
        k--;
      } else {
        k++;
      }
    }
  }

  /**
   * Tries each multiple of basis vector k that could still give a shorter vector; Fincke and Pohst
   * (1985).
   */
  private void search(int k, long[] multiples, double used, Run run) {
    if (k < 0) {
      BigInteger[] h = Collections.nCopies(n, BigInteger.ZERO).toArray(BigInteger[]::new);
      for (int i = 0; i < n; i++) {
        h = plus(h, BigInteger.valueOf(multiples[i]), basis[i]);
      }
      best = dot(h, h).signum() > 0 && dot(h, h).compareTo(dot(best, best)) < 0 ? h : best;
      return;
    }
    run.checkpoint();
    double centre =
        -IntStream.range(k + 1, n)
            .mapToDouble(i -> (double) multiples[i] * mu[i][k].doubleValue())
            .sum();
    double square = mu[k][k].doubleValue();
    double reach =
        Math.sqrt(Math.max(0, dot(best, best).doubleValue() * (1 + 1e-9) - used) / square);
    for (long z = (long) Math.ceil(centre - reach); z <= (long) Math.floor(centre + reach); z++) {
      multiples[k] = z;
      search(k - 1, multiples, used + Math.pow((double) z - centre, 2) * square, run);
    }
  }
}

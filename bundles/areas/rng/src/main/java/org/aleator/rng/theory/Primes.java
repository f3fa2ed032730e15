package org.aleator.rng.theory;

import java.math.BigInteger;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.Run;

/** Factors numbers of up to 65 bits. */
final class Primes {
  private Primes() {}

  /** The distinct primes that divide n, by trial division and then Pollard's rho. */
  static Set<BigInteger> of(BigInteger n, Run run) {
    Set<BigInteger> primes = new TreeSet<>();
    if (n.isProbablePrime(100)) {
      primes.add(n);
    } else if (n.compareTo(BigInteger.ONE) > 0) {
      BigInteger factor =
          IntStream.range(2, 1000)
              .mapToObj(BigInteger::valueOf)
              .filter(d -> n.mod(d).signum() == 0)
              .findFirst()
              .orElseGet(() -> rho(n, run));
      primes.addAll(of(factor, run));
      primes.addAll(of(n.divide(factor), run));
    }
    return primes;
  }

  private static BigInteger rho(BigInteger n, Run run) {
    for (int attempt = 1; attempt < 100; attempt++) {
      BigInteger c = BigInteger.valueOf(attempt);
      UnaryOperator<BigInteger> f = x -> x.multiply(x).add(c).mod(n);
      BigInteger slow = BigInteger.TWO;
      BigInteger fast = slow;
      BigInteger common = BigInteger.ONE;
      for (int i = 0; i < 1 << 22 && common.equals(BigInteger.ONE); i++) {
        run.checkpoint();
        slow = f.apply(slow);
        fast = f.apply(f.apply(fast));
        common = slow.subtract(fast).gcd(n);
      }
      if (!common.equals(n) && !common.equals(BigInteger.ONE)) {
        return common;
      }
    }
    throw new IllegalStateException("Cannot factor " + n);
  }
}

package org.aleator.rng.theory;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.aleator.api.Run;
import org.aleator.rng.classical.ClassicalGenerator;
import org.aleator.rng.classical.Congruence;
import org.aleator.rng.classical.GeneratorRecurrence;

/**
 * The cycle that a seed leads to.
 *
 * @param value its length
 * @param tail the steps taken before it is entered
 * @param by the argument that gave it
 * @param full for a congruential generator, whether no other of its type and modulus has a longer
 *     one
 */
public record GeneratorCycle(BigInteger value, long tail, String by, Optional<Boolean> full)
    implements PeriodSearch {
  /** By Brent's (1980) method; empty if the state has not recurred within so many steps. */
  public static Optional<GeneratorCycle> find(
      ClassicalGenerator generator, long seed, long mostSteps, Run run) {
    GeneratorRecurrence hare = generator.start(seed);
    long[] tortoise = hare.state().clone();
    long length = 0;
    for (long step = 1; step <= mostSteps; step++) {
      if (step % 65536 == 0) {
        run.checkpoint();
      }
      hare.next();
      length++;
      if (Arrays.equals(tortoise, hare.state())) {
        return Optional.of(
            new GeneratorCycle(
                BigInteger.valueOf(length),
                tail(generator, seed, length, run),
                "cycle-finding",
                Optional.empty()));
      }
      if (Long.bitCount(step) == 1) {
        tortoise = hare.state().clone();
        length = 0;
      }
    }
    return Optional.empty();
  }

  private static long tail(ClassicalGenerator generator, long seed, long length, Run run) {
    GeneratorRecurrence ahead = generator.start(seed);
    GeneratorRecurrence behind = generator.start(seed);
    long steps = 0;
    for (; steps < length || !Arrays.equals(ahead.state(), behind.state()); steps++) {
      if (steps % 65536 == 0) {
        run.checkpoint();
      }
      ahead.next();
      if (steps >= length) {
        behind.next();
      }
    }
    return steps - length;
  }

  /**
   * Of a x + c modulo m, by number theory. Unless Hull and Dobell's conditions give m itself, the
   * period divides m phi(m), and each prime is divided out for as long as the sequence still
   * returns. For a prime m that is the primitive-root test.
   */
  public static GeneratorCycle of(Congruence lcg, BigInteger seed, Run run) {
    BigInteger m = lcg.m();
    BigInteger below = lcg.weights().get(0).subtract(BigInteger.ONE);
    Set<BigInteger> primes = Primes.of(m, run);
    if (lcg.c().gcd(m).equals(BigInteger.ONE)
        && primes.stream().allMatch(p -> below.mod(p).signum() == 0)
        && (m.getLowestSetBit() < 2 || !below.testBit(1))) {
      return new GeneratorCycle(m, 0, "hull-dobell", Optional.of(true));
    }
    BigInteger period = m.multiply(m);
    BigInteger greatestOrder = BigInteger.ONE;
    Set<BigInteger> candidates = new TreeSet<>(primes);
    for (BigInteger p : primes) {
      period = period.divide(p).multiply(p.subtract(BigInteger.ONE));
      candidates.addAll(Primes.of(p.subtract(BigInteger.ONE), run));
      BigInteger power = m.gcd(p.pow(64));
      BigInteger order =
          power.subtract(power.divide(p)).shiftRight(power.getLowestSetBit() > 2 ? 1 : 0);
      greatestOrder = greatestOrder.multiply(order).divide(greatestOrder.gcd(order));
    }
    BigInteger onCycle = jump(lcg, seed, BigInteger.valueOf(64));
    for (BigInteger p : candidates) {
      while (period.mod(p).signum() == 0 && jump(lcg, onCycle, period.divide(p)).equals(onCycle)) {
        period = period.divide(p);
      }
    }
    int tail = 0;
    for (BigInteger x = seed; !jump(lcg, x, period).equals(x); x = jump(lcg, x, BigInteger.ONE)) {
      tail++;
    }
    return new GeneratorCycle(
        period,
        tail,
        primes.contains(m) ? "primitive-root" : "order",
        Optional.of(lcg.c().signum() == 0 && period.equals(greatestOrder)));
  }

  /** The value so many steps on, by repeated squaring of the map. */
  private static BigInteger jump(Congruence lcg, BigInteger from, BigInteger steps) {
    BigInteger a = lcg.weights().get(0);
    BigInteger c = lcg.c();
    BigInteger x = from;
    for (int bit = 0; bit < steps.bitLength(); bit++) {
      x = steps.testBit(bit) ? a.multiply(x).add(c).mod(lcg.m()) : x;
      c = a.multiply(c).add(c).mod(lcg.m());
      a = a.multiply(a).mod(lcg.m());
    }
    return x;
  }
}

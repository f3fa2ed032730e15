package org.aleator.rng.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.aleator.rng.streams.SeedSequence;
import org.osgi.service.component.annotations.Component;

/** x(n) = x(n - long lag) op x(n - short lag), modulo a power of 2. */
@Component(service = Generator.class)
@Algorithm(
    name = "lagged-fibonacci",
    summary = "Combines two earlier values by +, -, * or xor",
    literature = "Mitchell and Moore (1958); Marsaglia (1985)",
    caution = "Short lags, and xor with any, fail modern tests.")
public record LaggedFibonacci(
    @Option("The two lags") double[] lags,
    @Option("One of + - * xor, or plus, minus, times") String operation,
    @Option(value = "The bits in a word", min = 1, max = 64) int bits,
    @Option("The starting state, in place of the seed's") Optional<double[]> start)
    implements Generator, ClassicalGenerator {
  /** With the defaults. */
  public LaggedFibonacci() {
    this(new double[] {55, 24}, "+", 32, Optional.empty());
  }

  /** The full period needs an odd value in the state, and a product needs all odd. */
  @Override
  public GeneratorRecurrence start(long seed) {
    if (lags.length != 2
        || lags[0] == lags[1]
        || Arrays.stream(lags).anyMatch(lag -> lag < 1 || lag > 100_000 || lag != Math.rint(lag))) {
      throw new InputException(
          "--lags must be two different whole numbers from 1 to 100000, not "
              + Arrays.toString(lags)
              + ".");
    }
    LongBinaryOperator combine =
        switch (operation) {
          case "+", "plus" -> Long::sum;
          case "-", "minus" -> (x, y) -> x - y;
          case "*", "times" -> (x, y) -> x * y;
          case "xor" -> (x, y) -> x ^ y;
          default ->
              throw InputException.unknown("--operation", operation, List.of("+", "-", "*", "xor"));
        };
    long mask = -1L >>> (64 - bits);
    long[] seeded = SeedSequence.words(seed, (int) Math.max(lags[0], lags[1]));
    boolean product = operation.equals("*") || operation.equals("times");
    Arrays.setAll(seeded, i -> (seeded[i] | (product || i == 0 ? 1 : 0)) & mask);
    int near = (int) Math.abs(lags[0] - lags[1]);
    double modulus = Math.scalb(1.0, bits);
    return new GeneratorRecurrence(
        GeneratorRecurrence.given(start, seeded, modulus),
        x -> GeneratorRecurrence.push(x, combine.applyAsLong(x[0], x[near]) & mask),
        modulus);
  }
}

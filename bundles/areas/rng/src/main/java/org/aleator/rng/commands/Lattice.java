package org.aleator.rng.commands;

import java.math.BigInteger;
import java.util.Arrays;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Named;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.rng.classical.Congruence;
import org.aleator.rng.classical.Congruential;
import org.aleator.rng.theory.DualLattice;
import org.osgi.service.component.annotations.Component;

/** The spectral test of Coveyou and MacPherson (1967). */
@Component
@Command(
    name = "rng:lattice",
    summary = "Find the most widely spaced hyperplanes that hold a congruential generator's tuples",
    example = "--method randu --dimension 3")
public final class Lattice implements Operation<Lattice.Options> {
  public record Options(
      @Option("The generator") Named<Generator> method,
      @Option(value = "The length of a tuple", byDefault = "3", min = 2, max = 16) int dimension) {}

  private record Answer(
      BigInteger planes,
      double spacing,
      BigInteger[] normal,
      BigInteger squaredLength,
      int dimension) {}

  @Override
  public Object run(Options options, Run run) {
    if (!(options.method().algorithm() instanceof Congruential generator)) {
      throw new InputException(
          "The spectral test needs a congruential generator (lcg, minstd, randu, nag or multiple-recursive), and "
              + options.method().name()
              + " is not one.");
    }
    Congruence congruence = generator.congruence();
    BigInteger[] normal = DualLattice.shortest(congruence, options.dimension(), run);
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
    return new Answer(
        planes, 1 / Math.sqrt(square.doubleValue()), normal, square, options.dimension());
  }
}

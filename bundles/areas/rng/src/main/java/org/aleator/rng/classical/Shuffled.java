package org.aleator.rng.classical;

import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Option;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;
import org.osgi.service.component.annotations.Component;

/** A table of one generator's values, from which a second picks; each value taken is replaced. */
@Component
@Algorithm(
    name = "shuffled",
    summary = "One generator's values, in an order picked by another",
    literature = "MacLaren and Marsaglia (1965)")
public record Shuffled(
    @Option("The generator of the values; minstd if none is given") Optional<Generator> source,
    @Option("The generator that picks; nag if none is given") Optional<Generator> picker,
    @Option(value = "The size of the table", min = 1, max = 1e7) int table)
    implements Generator {
  /** With the defaults. */
  public Shuffled() {
    this(Optional.empty(), Optional.empty(), 128);
  }

  @Override
  public RandomStream stream(long seed, long... path) {
    RandomStream values = source.orElseGet(Minstd::new).stream(seed);
    LongSupplier bits = shuffle(() -> Double.doubleToLongBits(values.uniform()), seed);
    return new UniformStream(() -> Double.longBitsToDouble(bits.getAsLong()));
  }

  @Override
  public LongSupplier raw(long seed) {
    return shuffle(source.orElseGet(Minstd::new).raw(seed), seed);
  }

  @Override
  public boolean splits() {
    return false;
  }

  private LongSupplier shuffle(LongSupplier values, long seed) {
    RandomStream picks = picker.orElseGet(Nag::new).stream(seed);
    long[] held = LongStream.generate(values).limit(table).toArray();
    return () -> {
      int slot = (int) (picks.uniform() * table);
      long value = held[slot];
      held[slot] = values.getAsLong();
      return value;
    };
  }
}

package org.aleator.api.rng;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.CRC32;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.result.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A saved stream. Immutable. Its text, from {@link #toString}, is the stored form: the format's
 * version, the generator's name, the words in URL-safe base 64 (big-endian), and a CRC-32 of all
 * that in hexadecimal, with colons between.
 */
public final class StreamState implements Shown {
  /** The version that this release writes. */
  public static final int FORMAT = 1;

  private final String generator;
  private final long[] words;

  private StreamState(String generator, long[] words) {
    this.generator = generator;
    this.words = words;
  }

  /** The state of the named generator, which alone knows what the words mean. */
  public static StreamState of(String generator, long... words) {
    return new StreamState(generator, words.clone());
  }

  /**
   * Reads the stored form.
   *
   * @throws InputException if it is damaged, or of a later release
   */
  public static StreamState parse(String text) {
    String[] parts = text.strip().split(":", -1);
    if (parts.length > 1 && parts[0].matches("\\d{1,9}") && Integer.parseInt(parts[0]) > FORMAT) {
      throw new InputException(
          "This random state has format "
              + parts[0]
              + ", and this release reads format "
              + FORMAT
              + ". Use a later release.");
    }
    if (parts.length != 4
        || !sealed(parts[0] + ":" + parts[1] + ":" + parts[2]).equals(text.strip())) {
      throw new InputException("This is not a saved random state, or it is damaged.");
    }
    LongBuffer in = ByteBuffer.wrap(Base64.getUrlDecoder().decode(parts[2])).asLongBuffer();
    long[] words = new long[in.remaining()];
    in.get(words);
    return new StreamState(parts[1], words);
  }

  /** The generator's name. */
  public String generator() {
    return generator;
  }

  /** A copy of the words. */
  public long[] words() {
    return words.clone();
  }

  /** A new stream that goes on from this state. */
  public RandomStream restore(Run run) {
    return run.use(Generator.class, generator).restore(this);
  }

  @Override
  public Object shown() {
    return toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StreamState that
        && generator.equals(that.generator)
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }

  /** The stored form. */
  @Override
  public String toString() {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * words.length);
    bytes.asLongBuffer().put(words);
    return sealed(
        FORMAT
            + ":"
            + generator
            + ":"
            + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.array()));
  }

  private static String sealed(String text) {
    CRC32 check = new CRC32();
    check.update(text.getBytes(StandardCharsets.UTF_8));
    return text + ":" + Long.toHexString(check.getValue());
  }
}

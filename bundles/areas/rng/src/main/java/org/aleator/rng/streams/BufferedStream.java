package org.aleator.rng.streams;

import java.nio.LongBuffer;
import java.util.function.BiConsumer;
import org.aleator.api.InputException;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.rng.StreamState;
import org.aleator.kernels.RandomBits;

/** A stream over a source that makes 64-bit words a buffer at a time; the kernels do the rest. */
public final class BufferedStream implements RandomStream {
  private static final int WORDS = 512;

  /**
   * Normals are made this many at a time, so that both passes over them stay in the nearest cache.
   */
  private static final int NORMALS = 1024;

  private static final int SPARE_NORMALS = 64;

  private final String generator;
  private final long[] state;
  private final BiConsumer<long[], long[]> source;
  private final long[] words = new long[WORDS];
  private final double[] spare = new double[SPARE_NORMALS];
  private int next = WORDS;
  private int nextSpare = SPARE_NORMALS;

  /**
   * The source advances its first array, the state, and fills its second, whose length is a
   * multiple of 8.
   */
  public BufferedStream(String generator, long[] state, BiConsumer<long[], long[]> source) {
    this.generator = generator;
    this.state = state;
    this.source = source;
  }

  /** Takes the place of a saved stream of the same generator. */
  public BufferedStream restore(StreamState saved) {
    long[] all = saved.words();
    int size = state.length;
    if (!saved.generator().equals(generator)
        || all.length <= size
        || all[size] < 0
        || all[size] > Math.min(WORDS, all.length - size - 1)
        || all.length - size - 1 - all[size] > SPARE_NORMALS) {
      throw new InputException("This is not a saved state of " + generator + ".");
    }
    LongBuffer in = LongBuffer.wrap(all).get(state);
    next = WORDS - (int) in.get();
    in.get(words, next, WORDS - next);
    nextSpare = SPARE_NORMALS - in.remaining();
    for (int i = nextSpare; i < SPARE_NORMALS; i++) {
      spare[i] = Double.longBitsToDouble(in.get());
    }
    return this;
  }

  /** The generator's state, the number of unread words, those words, and the unread normals. */
  @Override
  public StreamState save() {
    LongBuffer out =
        LongBuffer.allocate(state.length + 1 + WORDS - next + SPARE_NORMALS - nextSpare);
    out.put(state).put(WORDS - (long) next).put(words, next, WORDS - next);
    for (int i = nextSpare; i < SPARE_NORMALS; i++) {
      out.put(Double.doubleToRawLongBits(spare[i]));
    }
    return StreamState.of(generator, out.array());
  }

  /** How many of the wanted words the buffer holds, after a refill if it held none. */
  private int ready(int wanted) {
    if (next == WORDS) {
      source.accept(state, words);
      next = 0;
    }
    return Math.min(wanted, WORDS - next);
  }

  @Override
  public long nextLong() {
    ready(1);
    return words[next++];
  }

  @Override
  public double normal() {
    if (nextSpare == SPARE_NORMALS) {
      uniforms(spare, 0, SPARE_NORMALS);
      RandomBits.normals(spare, 0, SPARE_NORMALS / 2);
      nextSpare = 0;
    }
    return spare[nextSpare++];
  }

  @Override
  public void longs(long[] out, int count) {
    for (int done = 0; done < count; ) {
      int size = ready(count - done);
      System.arraycopy(words, next, out, done, size);
      next += size;
      done += size;
    }
  }

  @Override
  public void uniforms(double[] out, int count) {
    uniforms(out, 0, count);
  }

  private void uniforms(double[] out, int from, int count) {
    for (int done = 0; done < count; ) {
      int size = ready(count - done);
      RandomBits.uniforms(words, next, out, from + done, size);
      next += size;
      done += size;
    }
  }

  @Override
  public void normals(double[] out, int count) {
    int whole = count & -16;
    for (int done = 0; done < whole; done += NORMALS) {
      int size = Math.min(NORMALS, whole - done);
      uniforms(out, done, size);
      RandomBits.normals(out, done, size / 2);
    }
    for (int i = whole; i < count; i++) {
      out[i] = normal();
    }
  }

  @Override
  public void indices(int[] out, int count, int bound) {
    int pairs = bound < 1 ? 0 : count / 2;
    for (int done = 0; done < pairs; ) {
      int size = ready(pairs - done);
      int first = next;
      next += size;
      if (RandomBits.bounded(words, first, out, 2 * done, size, bound)) {
        redraw(first, size, out, 2 * done, bound);
      }
      done += size;
    }
    for (int i = 2 * pairs; i < count; i++) {
      out[i] = index(bound);
    }
  }

  /** Marks all the rejected values before drawing any, since a draw may refill the buffer. */
  private void redraw(int first, int size, int[] out, int to, int bound) {
    long uneven = (1L << 32) % bound;
    for (int i = 0; i < 2 * size; i++) {
      int half = (int) (words[first + i / 2] >>> (32 * (i & 1)));
      if (Integer.toUnsignedLong(half * bound) < uneven) {
        out[to + i] = -1;
      }
    }
    for (int i = to; i < to + 2 * size; i++) {
      if (out[i] < 0) {
        out[i] = index(bound);
      }
    }
  }
}

package org.aleator.rng.streams;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;

/** The bits of sibling streams, a little-endian 64-bit word from each in turn. */
public final class InterleavedBytes {
  private static final int WORDS = 8192;

  private InterleavedBytes() {}

  /** Writes so many bytes. */
  public static void write(List<RandomStream> streams, long total, OutputStream out, Run run)
      throws IOException {
    int count = streams.size();
    long[] words = new long[WORDS / count];
    ByteBuffer buffer =
        ByteBuffer.allocate(Long.BYTES * words.length * count).order(ByteOrder.LITTLE_ENDIAN);
    byte[] bytes = new byte[buffer.capacity()];
    for (long left = total; left > 0; left -= bytes.length) {
      run.checkpoint();
      for (int s = 0; s < count; s++) {
        streams.get(s).longs(words, words.length);
        for (int i = 0; i < words.length; i++) {
          buffer.putLong(Long.BYTES * (i * count + s), words[i]);
        }
      }
      buffer.get(0, bytes);
      out.write(bytes, 0, (int) Math.min(left, bytes.length));
    }
  }
}

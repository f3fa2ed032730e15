package org.aleator.data.tables;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.aleator.api.InputException;

/** Opens gzip, and guards against archives that unpack without end. */
public final class Unpacking extends FilterInputStream {
  private static final long MOST_BYTES = 16L << 30;

  /** Past the first 64 MB, no real table packs this well. */
  private static final int MOST_RATIO = 400;

  private final String file;
  private final LongSupplier packed;
  private long count;

  /** A stream that is refused once it has given too much, for the packed bytes behind it. */
  Unpacking(String file, InputStream in, LongSupplier packed) {
    super(in);
    this.file = file;
    this.packed = packed;
  }

  /** The file's contents, unpacked if they are gzipped. */
  public static BufferedInputStream of(String file, InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw);
    if (startsWith(in, 0x1f, 0x8b)) {
      Unpacking counted = new Unpacking(file, in, () -> MOST_BYTES);
      in =
          new BufferedInputStream(
              new Unpacking(file, new GZIPInputStream(counted, 1 << 16), () -> counted.count));
    }
    if (startsWith(in, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw new InputException(
          file + " is an old .xls workbook, or one with a password. Save it as .xlsx or CSV.");
    }
    return in;
  }

  static boolean startsWith(BufferedInputStream in, int... mark) throws IOException {
    byte[] head = peek(in, mark.length);
    return head.length == mark.length
        && IntStream.range(0, mark.length).allMatch(i -> head[i] == (byte) mark[i]);
  }

  /** The first bytes, which are left to be read. */
  public static byte[] peek(BufferedInputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int read = in.read(bytes, from, length);
    count += Math.max(0, read);
    if (count > MOST_BYTES || count > (64 << 20) + MOST_RATIO * packed.getAsLong()) {
      throw new InputException(
          file
              + " unpacks to too much: the limit is 16 GB, and "
              + MOST_RATIO
              + " times its own size. If it is a real table, unpack it first.");
    }
    return read;
  }
}

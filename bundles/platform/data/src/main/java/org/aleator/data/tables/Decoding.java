package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.aleator.api.InputException;

/**
 * Character sets. Cells are found among bytes, so text in any other than an ASCII superset becomes
 * UTF-8 first.
 */
final class Decoding {
  /** What bytes that are not UTF-8 are read as. */
  static final String FALLBACK = "windows-1252";

  private Decoding() {}

  /**
   * Text without its byte-order mark.
   *
   * @param bytes in UTF-8, or as they are if nothing says what they are in
   * @param charset what they were in, if anything says so
   */
  record Text(BufferedInputStream bytes, Optional<Charset> charset) {}

  static Text open(String file, BufferedInputStream in, Optional<String> named) throws IOException {
    byte[] head = Unpacking.peek(in, 4096);
    Optional<Charset> charset =
        marked(in).or(() -> named.map(Decoding::charset)).or(() -> unmarkedWide(head));
    BufferedInputStream text =
        charset.isEmpty()
            ? in
            : new BufferedInputStream(
                new Recoded(new InputStreamReader(in, charset.get().newDecoder())));
    while (Unpacking.startsWith(text, 0xef, 0xbb, 0xbf)) {
      text.skipNBytes(3);
    }
    if (new String(Unpacking.peek(text, 4096), StandardCharsets.ISO_8859_1).indexOf(0) >= 0
        || Unpacking.startsWith(text, '%', 'P', 'D', 'F')) {
      throw new InputException(
          file
              + " is not a table: it is not xlsx or gzip, and it has bytes such as NUL that text does not.");
    }
    return new Text(text, charset);
  }

  private static Optional<Charset> marked(BufferedInputStream in) throws IOException {
    if (Unpacking.startsWith(in, 0xff, 0xfe, 0, 0) || Unpacking.startsWith(in, 0, 0, 0xfe, 0xff)) {
      return Optional.of(charset("UTF-32"));
    }
    return Unpacking.startsWith(in, 0xff, 0xfe) || Unpacking.startsWith(in, 0xfe, 0xff)
        ? Optional.of(StandardCharsets.UTF_16)
        : Optional.empty();
  }

  /** In UTF-16, digits and separators have a zero in every second byte. */
  private static Optional<Charset> unmarkedWide(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i & 1] += head[i] == 0 ? 1 : 0;
    }
    boolean wide =
        Math.max(zeros[0], zeros[1]) > head.length / 4
            && Math.min(zeros[0], zeros[1]) <= head.length / 50;
    return wide
        ? Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
        : Optional.empty();
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no character set \""
              + name
              + "\". Try UTF-8, windows-1252, windows-1250, windows-1251 or Shift_JIS.",
          e);
    }
  }

  static boolean isJson(BufferedInputStream in) throws IOException {
    return Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*(\\{\\s*\"|\\[\\s*-?\\d))")
        .matcher(new String(Unpacking.peek(in, 256), UTF_8))
        .lookingAt();
  }

  /** Characters as UTF-8 bytes. */
  private static final class Recoded extends InputStream {
    private final Reader reader;
    private final CharBuffer chars = CharBuffer.allocate(1 << 14);
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      // A decoding reader never splits a surrogate pair between two reads of this size.
      if (!bytes.hasRemaining() && reader.read(chars.clear()) > 0) {
        bytes = UTF_8.encode(chars.flip());
      }
      int count = Math.min(length, bytes.remaining());
      bytes.get(into, from, count);
      return count == 0 && length > 0 ? -1 : count;
    }
  }
}

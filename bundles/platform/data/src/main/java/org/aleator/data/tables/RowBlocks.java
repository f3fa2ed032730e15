package org.aleator.data.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/** Cuts a file's body into blocks of whole rows, and parses them side by side. */
final class RowBlocks {
  static final int LONGEST_ROW = 16 << 20;

  private static final int SIZE = 1 << 19;
  private static final int AT_ONCE = 8;

  private record Block(byte[] bytes, int length, long line, int lines) {}

  private final String file;
  private final InputStream in;
  private final byte delimiter;
  private final Header header;
  private final boolean[] verbatim;
  private final Deque<byte[]> spare = new ArrayDeque<>();
  private byte[] rest = new byte[0];
  private int size = SIZE / 8;
  private boolean more = true;
  private long line;

  /** Of the text from this line on. */
  RowBlocks(
      String file,
      InputStream in,
      long line,
      Delimiter delimiter,
      Header header,
      boolean[] verbatim) {
    this.file = file;
    this.in = in;
    this.line = line;
    this.delimiter = delimiter.mark();
    this.header = header;
    this.verbatim = verbatim;
  }

  /** All the rows, or at least so many of them. */
  List<Chunk> parse(long wanted, Run run) throws IOException {
    try {
      return chunks(wanted, run);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The next few blocks; none at the end. */
  private List<Block> read() {
    List<Block> blocks = new ArrayList<>();
    while (more && blocks.size() < AT_ONCE) {
      if (rest.length > LONGEST_ROW) {
        throw new InputException(
            file
                + " line "
                + line
                + " is longer than the limit of 16 MB, or has a quote that is never closed.");
      }
      byte[] bytes =
          !spare.isEmpty() && 2 * rest.length < SIZE
              ? spare.pop()
              : new byte[Math.max(size, 2 * rest.length)];
      size = SIZE;
      System.arraycopy(rest, 0, bytes, 0, rest.length);
      int length;
      try {
        length = rest.length + in.readNBytes(bytes, rest.length, bytes.length - rest.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
      more = length == bytes.length;
      int end = more ? lastRowEnd(bytes, delimiter) : length;
      Block block = new Block(bytes, end, line, lines(bytes, end));
      blocks.add(block);
      rest = Arrays.copyOfRange(bytes, end, length);
      line += block.lines;
    }
    return blocks;
  }

  /** One task reads the next blocks while the others parse those in hand. */
  private List<Chunk> chunks(long wanted, Run run) {
    List<Chunk> chunks = new ArrayList<>();
    long footprint = 0;
    long rows = 0;
    for (List<Block> next = read(); !next.isEmpty(); ) {
      List<Block> blocks = next;
      List<Block> ahead = new ArrayList<>();
      Chunk[] parsed = new Chunk[blocks.size()];
      run.parallel(
          parsed.length + 1,
          k -> {
            if (k == 0) {
              ahead.addAll(read());
              return;
            }
            Block block = blocks.get(k - 1);
            int capacity = Math.min(block.lines, block.length / header.leastWidth()) + 1;
            parsed[k - 1] = new Chunk(file, header, capacity);
            parsed[k - 1].addAll(
                new Splitter(block.bytes, block.length, delimiter, block.line), verbatim);
          });
      next = ahead;
      blocks.stream().map(Block::bytes).filter(bytes -> bytes.length == SIZE).forEach(spare::push);
      for (Chunk chunk : parsed) {
        chunks.add(chunk);
        rows += chunk.rows;
        if (rows >= wanted || chunk.isAbandoned()) {
          return chunks;
        }
      }
      footprint += Arrays.stream(parsed).mapToLong(Chunk::footprint).sum();
      if (footprint > 0.6 * Runtime.getRuntime().maxMemory() || line > Integer.MAX_VALUE - 8) {
        throw new InputException(
            file
                + " is too large for the "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB of memory allowed, or past the limit of 2 billion lines: "
                + (line - 1)
                + " lines have filled it. Allow more with ALEATOR_OPTS=-Xmx8g.");
      }
    }
    return chunks;
  }

  /** The line ends among the first bytes, of whichever sort the text has. */
  static int lines(byte[] bytes, int length) {
    int feeds = 0;
    int returns = 0;
    for (int i = 0; i < length; i++) {
      if (bytes[i] <= '\r') {
        feeds += bytes[i] == '\n' ? 1 : 0;
        returns +=
            bytes[i] == '\r'
                    && (i + 1 == length
                        || (bytes[i + 1] != '\n'
                            && !(bytes[i + 1] == '\r' && i + 2 < length && bytes[i + 2] == '\n')))
                ? 1
                : 0;
      }
    }
    return feeds + returns;
  }

  /** Where the last whole row ends. Only a block with quotes has to be split to find it. */
  private static int lastRowEnd(byte[] bytes, byte delimiter) {
    int end = bytes.length - 2;
    while (end > 0
        && bytes[end - 1] != '\n'
        && (bytes[end - 1] != '\r' || bytes[end] == '\n' || bytes[end] == '\r')) {
      end--;
    }
    if (new String(bytes, 0, end, StandardCharsets.ISO_8859_1).indexOf('"') < 0) {
      return end;
    }
    Splitter rows = new Splitter(bytes, end, delimiter, 0);
    while (rows.advance()) {
      if (rows.unclosed) {
        return rows.rowStart;
      }
    }
    return end;
  }
}

package org.aleator.data.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/** Cuts a file's body into blocks of whole rows, and parses them side by side. */
final class Blocks {
  static final int LONGEST_ROW = 16 << 20;

  private static final int SIZE = 1 << 20;
  private static final int AT_ONCE = 8;

  private record Block(byte[] bytes, int length, long line) {}

  private Blocks() {}

  static List<Chunk> parse(String file, InputStream in, Layout layout, Run run) throws IOException {
    List<Chunk> chunks = new ArrayList<>();
    Deque<byte[]> spare = new ArrayDeque<>();
    byte[] rest = new byte[0];
    long line = layout.line();
    long footprint = 0;
    for (boolean more = true; more; ) {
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
                : new byte
                    [Math.max(
                        chunks.isEmpty() && blocks.isEmpty() ? SIZE / 16 : SIZE, 2 * rest.length)];
        System.arraycopy(rest, 0, bytes, 0, rest.length);
        int length = rest.length + in.readNBytes(bytes, rest.length, bytes.length - rest.length);
        more = length == bytes.length;
        int end = more ? lastRowEnd(bytes, layout.delimiter()) : length;
        blocks.add(new Block(bytes, end, line));
        rest = Arrays.copyOfRange(bytes, end, length);
        line += lines(bytes, end);
      }
      Chunk[] parsed = new Chunk[blocks.size()];
      long after = line;
      run.parallel(
          parsed.length,
          k -> {
            Block block = blocks.get(k);
            int lines =
                (int) ((k + 1 < parsed.length ? blocks.get(k + 1).line : after) - block.line);
            parsed[k] =
                new Chunk(
                    file,
                    layout,
                    new Splitter(block.bytes, block.length, layout.delimiter(), block.line),
                    Math.min(lines, block.length / layout.names().size()) + 1);
          });
      blocks.stream().map(Block::bytes).filter(bytes -> bytes.length == SIZE).forEach(spare::push);
      Collections.addAll(chunks, parsed);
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

package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.api.InputException;
import org.jspecify.annotations.Nullable;

/** The rows of one block, by column: plain numbers as such, and any other cell as text. */
final class Chunk {
  final double[][] numbers;

  /**
   * Null for a column with no text in this block, and within a column for a cell that is a plain
   * number.
   */
  final @Nullable String[] @Nullable [] words;

  /** The line of each row. */
  final int[] lines;

  int rows;

  /**
   * Lines of one word since the last row: notes if nothing follows them, and a fault if something
   * does.
   */
  final List<Long> notes = new ArrayList<>();

  Optional<String> guess = Optional.empty();

  private final String file;
  private final int width;
  private final Map<String, String> known = new HashMap<>();
  private long textBytes;

  Chunk(String file, FileLayout layout, Splitter splitter, int capacity) {
    this.file = file;
    this.width = layout.names().size();
    this.numbers = new double[width][capacity];
    this.words = new String[width][];
    this.lines = new int[capacity];
    while (splitter.advance()) {
      if (splitter.unclosed) {
        throw new InputException(
            file + " line " + splitter.line + " has a quote that is never closed.");
      }
      int filled = splitter.filled();
      if ((filled == 0 && width > 1) || splitter.isComment(width)) {
        continue;
      }
      if (filled == 1
          && width > 1
          && (splitter.cells < width || (width > 2 && text(splitter, 0).contains(": ")))
          && Double.isNaN(Numbers.parse(text(splitter, 0)))) {
        notes.add(splitter.line);
      } else if (filled > width
          || (splitter.cells < width
              && layout.names().stream().skip(splitter.cells).anyMatch(name -> !name.isEmpty()))) {
        throw ragged(splitter.line, Math.max(filled, Math.min(splitter.cells, width - 1)));
      } else if (!notes.isEmpty()) {
        throw ragged(notes.get(0), 1);
      } else {
        add(splitter, layout.wordy());
      }
    }
    known.clear();
  }

  InputException ragged(long line, int cells) {
    return new InputException(
        file
            + " line "
            + line
            + " has "
            + cells
            + " cell"
            + (cells == 1 ? "" : "s")
            + ", and the table has "
            + width
            + " columns. Mend the line; or, if the table was misjudged, give --delimiter or --skip.");
  }

  static String guessed(String file, String text) {
    return file
        + " is not UTF-8, and was read as Windows-1252, which gives \""
        + text
        + "\". If that is wrong, give --encoding.";
  }

  private String text(Splitter splitter, int cell) {
    return cell >= splitter.cells
        ? ""
        : splitter.text(cell, text -> guess = guess.or(() -> Optional.of(guessed(file, text))));
  }

  private void add(Splitter splitter, boolean[] wordy) {
    for (int j = 0; j < width; j++) {
      double value =
          wordy[j] || j >= splitter.cells
              ? Double.NaN
              : Numbers.parse(splitter.bytes, splitter.starts[j], splitter.ends[j]);
      numbers[j][rows] = value;
      if (Double.isNaN(value)) {
        @Nullable String[] column =
            Objects.requireNonNullElseGet(words[j], () -> new String[lines.length]);
        words[j] = column;
        column[rows] =
            known.computeIfAbsent(
                text(splitter, j),
                text -> {
                  textBytes += 48 + text.length();
                  return text;
                });
      }
    }
    lines[rows++] = (int) splitter.line;
  }

  /** About how much memory it holds. */
  long footprint() {
    return textBytes
        + lines.length
            * (4 + 8L * width + 4 * Arrays.stream(words).filter(Objects::nonNull).count())
        + 32L * width;
  }
}

package org.aleator.data.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.aleator.api.data.Column;
import org.jspecify.annotations.Nullable;

/** Gathers a column's cells, and decides whether they are numbers. */
final class ColumnBuilder {
  private static final Set<String> MISSING = Set.of("", "NA", "NaN", "N/A", "#N/A");

  private final String file;
  private final String name;
  private final List<String> alsoMissing;
  private final List<@Nullable String> cells = new ArrayList<>();
  private double[] numbers = new double[16];
  private int numeric;
  private int words;
  private String firstWord = "";

  ColumnBuilder(String file, String name, List<String> alsoMissing) {
    this.file = file;
    this.name = name;
    this.alsoMissing = alsoMissing;
  }

  void add(String cell, long line) {
    boolean missing = MISSING.contains(cell) || alsoMissing.contains(cell);
    double value = missing ? Double.NaN : Numbers.parse(cell);
    if (cells.size() == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
    }
    numbers[cells.size()] = value;
    cells.add(missing ? null : cell);
    if (!Double.isNaN(value)) {
      numeric++;
    } else if (!missing && words++ == 0) {
      firstWord =
          file
              + " line "
              + line
              + ", column \""
              + name
              + "\": \""
              + cell
              + "\" is not a number. To read it as missing, add --na "
              + cell
              + ".";
    }
  }

  Column build() {
    if (words == 0) {
      return Column.of(name, Arrays.copyOf(numbers, cells.size()));
    }
    @Nullable String[] text = cells.toArray(new String[0]);
    return numeric > words ? Column.spoiled(name, text, firstWord) : Column.ofText(name, text);
  }
}

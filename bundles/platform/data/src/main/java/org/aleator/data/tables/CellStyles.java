package org.aleator.data.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What a workbook's styles say of its cells: a date is a number whose format shows one. */
final class CellStyles {
  /** The built-in formats of dates, from ECMA-376 18.8.30. Those from 27 on are East Asian. */
  private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-478]");

  /** What a format shows as it stands, or as a colour, a space or a fill; and parts of a second. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?<=s)[.,]0+|am/pm|general");

  private final Map<String, String> codes = new HashMap<>();
  private final BitSet dates = new BitSet();
  private final BitSet text = new BitSet();
  private int count;

  void define(String id, String code) {
    codes.putIfAbsent(id, code);
  }

  /** Adds the next style, by the number of its format. */
  void add(String id) {
    String code = codes.get(id);
    dates.set(count, code == null ? BUILT_IN_DATE.matcher(id).matches() : showsDate(code));
    text.set(count++, code == null ? id.equals("49") : code.equals("@"));
  }

  private static boolean showsDate(String code) {
    String parts = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    return parts.chars().noneMatch(c -> c == '0' || c == '#')
        && (parts.contains("d") || parts.contains("y") || parts.contains("mmm"));
  }

  boolean isDate(int style) {
    return dates.get(style);
  }

  boolean isText(int style) {
    return text.get(style);
  }
}

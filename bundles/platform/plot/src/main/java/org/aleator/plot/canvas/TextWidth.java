package org.aleator.plot.canvas;

import java.util.List;

/** The room that text needs. It is estimated, since an SVG is shown in its reader's own font. */
final class TextWidth {
  private TextWidth() {}

  static double of(String text, int size) {
    return size * text.codePoints().mapToDouble(TextWidth::ems).sum();
  }

  static double widest(List<String> texts, int size) {
    return texts.stream().mapToDouble(text -> of(text, size)).max().orElse(0);
  }

  /** About those of DejaVu Sans, the widest of the usual fonts. */
  private static double ems(int letter) {
    if (letter >= 0x2e80) {
      return 1;
    }
    if (" .,:;'|!iljtfrI()-[]".indexOf(letter) >= 0) {
      return 0.35;
    }
    return "mwMW%".indexOf(letter) >= 0 ? 0.92 : Character.isUpperCase(letter) ? 0.7 : 0.62;
  }

  /** The text, without its middle if it is too wide: names often differ only at their ends. */
  static String fitted(String text, int size, double room) {
    if (of(text, size) <= room + 0.5) {
      return text;
    }
    int[] letters = text.codePoints().toArray();
    String shorter = text;
    for (int kept = Math.min(letters.length - 1, (int) (3 * room / size));
        kept >= 2 && of(shorter, size) > room;
        kept--) {
      shorter =
          new String(letters, 0, kept - kept / 3)
              + "\u2026"
              + new String(letters, letters.length - kept / 3, kept / 3);
    }
    return shorter;
  }
}

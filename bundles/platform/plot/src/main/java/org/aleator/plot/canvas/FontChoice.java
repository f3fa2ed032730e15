package org.aleator.plot.canvas;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds an installed font for each character that the usual one lacks. */
final class FontChoice {
  private final Font usual = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
  private final Map<Integer, Optional<Font>> others = new TreeMap<>();

  /** The text, each character in a font that has it if any does. */
  AttributedString set(String text, float size) {
    AttributedString set =
        new AttributedString(text, Map.of(TextAttribute.FONT, usual.deriveFont(size)));
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = text.codePointAt(at);
      if (!usual.canDisplay(letter)) {
        Font font = others.computeIfAbsent(letter, FontChoice::anyWith).orElse(usual);
        set.addAttribute(
            TextAttribute.FONT, font.deriveFont(size), at, at + Character.charCount(letter));
      }
    }
    return set;
  }

  private static Optional<Font> anyWith(int letter) {
    return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
        .filter(font -> font.canDisplay(letter))
        .min(Comparator.comparingInt(font -> font.getFontName(Locale.ROOT).length()));
  }

  /** The first characters that no font has. */
  String lacking() {
    return others.entrySet().stream()
        .filter(entry -> entry.getValue().isEmpty())
        .limit(10)
        .map(entry -> Character.toString(entry.getKey()))
        .collect(Collectors.joining(" "));
  }
}

package org.aleator.data.shaping;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula with the name of the column that it is to fill. */
public record Assignment(String name, String formula) {
  private static final Pattern FORM =
      Pattern.compile("\\s*`?([^=`<>!]+?)`?\\s*=([^=].*)", Pattern.DOTALL);

  /** From {@code NAME = FORMULA}; empty if the text has another form. */
  public static Optional<Assignment> parse(String text) {
    return Optional.of(FORM.matcher(text))
        .filter(Matcher::matches)
        .map(parts -> new Assignment(parts.group(1), parts.group(2).strip()));
  }
}

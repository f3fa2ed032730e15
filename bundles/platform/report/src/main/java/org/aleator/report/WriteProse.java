package org.aleator.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.osgi.service.component.annotations.Component;

/** Joins words and numbers into a report's prose. */
@Component
@Command(
    name = Prose.COMMAND,
    summary = "Add Markdown prose to a report; in the console, print it",
    example = "'The mean stay was' 11.8416667 'days.'")
public final class WriteProse implements Operation<WriteProse.Options> {
  public record Options(
      @Option(value = "Markdown, and any numbers to set between its pieces", positional = true)
          List<Object> text,
      @Option(value = "The significant digits of those numbers", byDefault = "3", min = 1, max = 17)
          int digits) {}

  /** The prose. */
  public record Paragraphs(String text) {}

  @Override
  public Paragraphs run(Options options, Run run) {
    if (options.text().isEmpty()) {
      throw new InputException("Give the text, in quotes.");
    }
    StringBuilder text = new StringBuilder();
    for (Object piece : options.text()) {
      String words = written(piece, options.digits());
      boolean joined =
          text.isEmpty()
              || words.matches("(?s)[.,;:!?%)\\]\\s].*")
              || "([\n ".indexOf(text.charAt(text.length() - 1)) >= 0;
      text.append(joined ? "" : " ").append(words);
    }
    return new Paragraphs(text.toString());
  }

  /**
   * A number keeps all the digits before its point. One that is typed is rounded only if it stands
   * alone and has a point.
   */
  private static String written(Object piece, int digits) {
    if (piece instanceof List<?> items) {
      return items.stream()
          .map(item -> written(Objects.requireNonNullElse(item, "NA"), digits))
          .collect(Collectors.joining(", "));
    }
    if (!(piece instanceof CharSequence || piece instanceof Number || piece instanceof Boolean)) {
      throw new InputException(
          "Prose takes text and numbers. Pick a field, as in ($fit se), or put the result on a line of its own.");
    }
    String plain = piece.toString();
    if (!plain.matches(piece instanceof Number ? "-?\\d+\\.\\d+(E[-+]?\\d+)?" : "-?\\d+\\.\\d+")) {
      return plain;
    }
    BigDecimal exact = new BigDecimal(plain).stripTrailingZeros();
    int exponent = exact.precision() - exact.scale() - 1;
    if (exponent < -5 || exponent > 14) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", exact);
    }
    return exact
        .setScale(
            Math.max(0, Math.min(exact.scale(), digits - 1 - exponent)), RoundingMode.HALF_EVEN)
        .toPlainString();
  }
}

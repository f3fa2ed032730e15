package org.aleator.mixed.design;

import java.util.ArrayList;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.regression.DesignBuilder;

/**
 * A formula in lme4's notation, taken apart.
 *
 * @param fixed the formula without its random terms
 * @param random those terms, with each nesting a/b written out as a and b:a
 */
public record MixedFormula(String response, String fixed, List<Term> random) {
  /**
   * One random term.
   *
   * @param effects the right side of a formula for its columns
   * @param columns the columns whose combinations are its groups
   * @param independent whether it has a double bar, so that its terms are not correlated
   */
  public record Term(String effects, List<String> columns, boolean independent) {}

  /** Of a text. */
  public static MixedFormula of(String formula, DesignBuilder designs) {
    List<String> sides = designs.split(formula, "~");
    if (sides.size() != 2 || sides.contains("")) {
      throw new InputException(
          "--formula needs a response, one ~ and a right side, with balanced brackets: y ~ x + (1 | group).");
    }
    StringBuilder fixed = new StringBuilder(sides.get(0) + " ~ 1");
    List<Term> random = new ArrayList<>();
    for (String added : designs.split(sides.get(1), "+")) {
      List<String> parts = designs.split(added, "-");
      List<Term> terms = terms(parts.get(0), designs);
      random.addAll(terms);
      if (terms.isEmpty() && !parts.get(0).isEmpty()) {
        fixed.append(" + ").append(parts.get(0));
      }
      parts.stream().skip(1).forEach(removed -> fixed.append(" - ").append(removed));
    }
    if (fixed.toString().replace("||", "").replaceAll("`[^`]*`", "").contains("|")
        || designs.split(fixed.toString(), "||").size() > 1) {
      throw new InputException(
          "A random term must stand in brackets of its own, between plus signs: y ~ x + (1 + x | group).");
    }
    if (random.isEmpty()) {
      throw new InputException(
          "The formula has no random term, such as (1 | group). Without one, use regression:ols or regression:glm.");
    }
    return new MixedFormula(sides.get(0), fixed.toString(), random);
  }

  private static List<Term> terms(String text, DesignBuilder designs) {
    if (!text.startsWith("(") || !text.endsWith(")") || designs.split(text, ")").size() != 2) {
      return List.of();
    }
    for (String bar : List.of("|", "||")) {
      List<String> sides = designs.split(text.substring(1, text.length() - 1), bar);
      if (sides.size() == 2 && !sides.contains("")) {
        List<Term> terms = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        for (String nested : designs.split(sides.get(1), "/")) {
          columns.addAll(
              0,
              designs.split(nested, ":").stream()
                  .map(name -> name.replaceFirst("^(?:as\\.)?factor\\((.*)\\)$", "$1"))
                  .toList());
          terms.add(new Term(sides.get(0), List.copyOf(columns), bar.length() == 2));
        }
        return terms;
      }
    }
    return List.of();
  }
}

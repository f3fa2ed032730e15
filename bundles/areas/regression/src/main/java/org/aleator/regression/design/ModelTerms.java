package org.aleator.regression.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;

/**
 * An R formula, expanded to its terms in R's order. A term is a rising list of positions among the
 * variables.
 */
final class ModelTerms {
  final String response;
  final List<String> variables = new ArrayList<>();
  final List<String> offsets = new ArrayList<>();
  final List<List<Integer>> terms;
  boolean intercept = true;
  private final Map<String, Integer> positions = new HashMap<>();
  private final String text;
  private final List<String> words;
  private final List<String> dot;
  private int at;
  private boolean removing;

  /** The dot stands for those of the columns that the response does not name. */
  ModelTerms(String text, List<String> columns) {
    this.text = text;
    List<String> sides = ModelFrame.sides(text);
    response = sides.get(0);
    words = FormulaTokens.of(sides.get(1));
    List<String> taken = FormulaTokens.of(response).stream().map(FormulaTokens::unquoted).toList();
    dot = columns.stream().filter(name -> !taken.contains(name)).toList();
    Set<List<Integer>> all = sum();
    if (at < words.size()) {
      throw unexpected();
    }
    all.remove(variable(response).iterator().next());
    terms = all.stream().sorted(Comparator.comparingInt(List::size)).toList();
  }

  private Set<List<Integer>> sum() {
    Set<List<Integer>> all = new LinkedHashSet<>();
    boolean minus = take("-");
    do {
      removing ^= minus;
      Set<List<Integer>> part = product();
      removing ^= minus;
      if (minus) {
        all.removeAll(part);
      } else {
        all.addAll(part);
      }
      minus = take("-");
    } while (minus || take("+"));
    return all;
  }

  private Set<List<Integer>> product() {
    Set<List<Integer>> left = interaction();
    for (boolean crossed = take("*"); crossed || take("/"); crossed = take("*")) {
      Set<List<Integer>> right = interaction();
      Set<List<Integer>> both = cross(crossed ? left : Set.of(union(left)), right);
      left.addAll(crossed ? right : Set.of());
      left.addAll(both);
    }
    return left;
  }

  private Set<List<Integer>> interaction() {
    Set<List<Integer>> left = power();
    for (boolean plain = take(":"); plain || take("%in%"); plain = take(":")) {
      left = cross(left, plain ? power() : Set.of(union(power())));
    }
    return left;
  }

  private Set<List<Integer>> power() {
    Set<List<Integer>> base = atom();
    if (!take("^")) {
      return base;
    }
    if (at == words.size() || !words.get(at).matches("[1-9]\\d?")) {
      throw unexpected();
    }
    Set<List<Integer>> all = base;
    for (int k = Math.min(base.size(), Integer.parseInt(words.get(at++))); k > 1; k--) {
      all = cross(base, all);
    }
    return all;
  }

  private Set<List<Integer>> atom() {
    Set<List<Integer>> found = new LinkedHashSet<>();
    if (take("(")) {
      found = sum();
      if (!take(")")) {
        throw unexpected();
      }
    } else if (take("1")) {
      intercept = !removing;
    } else if (take("0")) {
      intercept = removing;
    } else if (take("-")) {
      removing = !removing;
      if (!atom().isEmpty()) {
        throw unexpected();
      }
      removing = !removing;
    } else if (take(".")) {
      for (String name : dot) {
        found.addAll(variable(FormulaTokens.quoted(name)));
      }
    } else {
      String name = nameOrCall();
      if (name.startsWith("offset(")) {
        offsets.add(name);
      } else {
        found = variable(name);
      }
    }
    return found;
  }

  private String nameOrCall() {
    if (at == words.size() || !FormulaTokens.isName(words.get(at))) {
      throw unexpected();
    }
    int from = at++;
    for (int depth = take("(") ? 1 : 0; depth > 0; at++) {
      if (at == words.size()) {
        throw unexpected();
      }
      depth += words.get(at).equals("(") ? 1 : words.get(at).equals(")") ? -1 : 0;
    }
    return FormulaTokens.print(words.subList(from, at));
  }

  private Set<List<Integer>> variable(String name) {
    if (positions.putIfAbsent(name, variables.size()) == null) {
      variables.add(name);
    }
    return new LinkedHashSet<>(List.of(List.of(positions.getOrDefault(name, 0))));
  }

  private static Set<List<Integer>> cross(Set<List<Integer>> left, Set<List<Integer>> right) {
    if ((long) left.size() * right.size() > 1_000_000) {
      throw new InputException(
          "The formula expands to too many interactions. Name those that you need.");
    }
    Set<List<Integer>> all = new LinkedHashSet<>();
    left.forEach(a -> right.forEach(b -> all.add(union(List.of(a, b)))));
    return all;
  }

  private static List<Integer> union(Collection<List<Integer>> terms) {
    return terms.stream().flatMap(List::stream).distinct().sorted().toList();
  }

  private boolean take(String word) {
    boolean found = at < words.size() && words.get(at).equals(word);
    at += found ? 1 : 0;
    return found;
  }

  private InputException unexpected() {
    return new InputException(
        "The formula \""
            + text
            + "\" "
            + (at == words.size()
                ? "ends too soon"
                : "cannot have \""
                    + words.get(at)
                    + "\" after \""
                    + FormulaTokens.print(words.subList(0, at))
                    + "\"")
            + ". Join terms with + - * : and put arithmetic inside I().");
  }
}

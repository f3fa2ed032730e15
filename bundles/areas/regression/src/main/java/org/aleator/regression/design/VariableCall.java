package org.aleator.regression.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleator.api.InputException;

/** A variable of a formula, as a function and its arguments. A bare name has the function "". */
record VariableCall(String function, List<String> arguments, Map<String, String> named) {
  static VariableCall bare(String text) {
    return new VariableCall("", List.of(text), Map.of());
  }

  static VariableCall of(String text) {
    List<String> words = FormulaTokens.of(text);
    if (words.size() < 4
        || !words.get(1).equals("(")
        || FormulaTokens.split(words, Set.of(")")).size() != 2
        || !text.endsWith(")")) {
      return bare(text);
    }
    List<String> arguments = new ArrayList<>();
    Map<String, String> named = new LinkedHashMap<>();
    for (String part : FormulaTokens.split(words.subList(2, words.size() - 1), Set.of(","))) {
      List<String> sides = FormulaTokens.split(FormulaTokens.of(part), Set.of("="));
      if (sides.size() == 2) {
        named.put(sides.get(0), sides.get(1));
      } else {
        arguments.add(part);
      }
    }
    if (arguments.isEmpty()) {
      throw new InputException(text + " needs a column as its first argument.");
    }
    return new VariableCall(words.get(0), arguments, named);
  }

  /** Refuses any argument but these, of which so many may come without their names. */
  void allow(int positional, String... names) {
    for (String name : named.keySet()) {
      if (!List.of(names).contains(name)) {
        throw InputException.unknown("argument of " + function + "() named", name, List.of(names));
      }
    }
    if (arguments.size() > positional + 1) {
      throw new InputException(
          function
              + "() takes one column, and at most "
              + positional
              + " more arguments without names.");
    }
  }

  /** A number, a logical value or c(...), by name or else by position; none if it is not given. */
  double[] numbers(String name, int position) {
    String text =
        named.getOrDefault(name, position < arguments.size() ? arguments.get(position) : "");
    if (text.isEmpty()) {
      return new double[0];
    }
    try {
      return VariableCall.of(text).arguments.stream()
          .map(word -> word.replaceFirst("^T(RUE)?$", "1").replaceFirst("^F(ALSE)?$", "0"))
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (NumberFormatException e) {
      throw new InputException(
          "The argument " + name + " of " + function + "() must be a number, not " + text + ".", e);
    }
  }

  int count(String name, int position, int otherwise, int most) {
    double[] given = numbers(name, position);
    if (given.length > 0
        && !(given[0] >= 1 && given[0] <= most && given[0] == Math.rint(given[0]))) {
      throw new InputException(
          "The argument "
              + name
              + " of "
              + function
              + "() must be a whole number from 1 to "
              + most
              + ".");
    }
    return given.length == 0 ? otherwise : (int) given[0];
  }
}

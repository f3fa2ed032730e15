package org.aleator.integrate.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.InputException;

/**
 * The limits of several variables, each a formula: one for all, a list in their order, or by name.
 */
final class Limits {
  private Limits() {}

  /** The parts between the commas that are outside any brackets. */
  private static List<String> parts(String given) {
    String text = given.strip().replaceFirst("(?s)^\\[(.*)]$", "$1") + ",";
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "([".indexOf(text.charAt(i)) >= 0 ? 1 : ")]".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
      if (text.charAt(i) == ',' && (depth == 0 || i == text.length() - 1)) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    return parts;
  }

  /** The limits that are given by name, in their order. */
  static Map<String, String> named(String given) {
    Map<String, String> named = new LinkedHashMap<>();
    parts(given).stream()
        .filter(part -> part.matches("(?s)[\\w.]+\\s*=[^=].*"))
        .forEach(
            part ->
                named.put(
                    part.substring(0, part.indexOf('=')).strip(),
                    part.substring(part.indexOf('=') + 1)));
    return named;
  }

  /** A formula for each variable. */
  static List<String> of(String option, String given, List<String> names, String otherwise) {
    Map<String, String> named = named(given);
    for (String name : named.keySet()) {
      if (!names.contains(name)) {
        throw InputException.unknown("variable", name, names);
      }
    }
    List<String> parts =
        named.isEmpty()
            ? parts(given)
            : names.stream().map(name -> named.getOrDefault(name, otherwise)).toList();
    if ((parts.size() != 1 && parts.size() != names.size()) || parts.contains("")) {
      throw new InputException(
          option + " needs one limit, or one for each of " + String.join(", ", names) + ".");
    }
    return parts.size() == 1 ? Collections.nCopies(names.size(), parts.get(0)) : parts;
  }
}

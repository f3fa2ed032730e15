package org.aleator.model.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.aleator.model.frontend.syntax.Type;

/**
 * The table of the library's signatures, in {@code signatures.txt}, which explains its notation.
 */
public final class Signatures {
  private static final int DEEPEST_ARRAY = 9;
  private static final Map<String, String> CLASSES = new HashMap<>();
  private static final Map<String, List<String>> ROWS = new TreeMap<>();
  private static final Map<String, List<Signature>> EXPANDED = new ConcurrentHashMap<>();

  static {
    for (String line : FunctionDefinition.linesOf("signatures.txt")) {
      if (line.startsWith("class ")) {
        CLASSES.put(
            line.substring(6, line.indexOf(" = ")), line.substring(line.indexOf(" = ") + 3));
      } else if (!line.startsWith("#")) {
        String[] parts = line.split(" *: ", 2);
        for (String name : parts[0].split(" ", -1)) {
          for (String suffix :
              name.endsWith("_*")
                  ? List.of(
                      parts[1].startsWith("(ints") ? "_lpmf" : "_lpdf", "_cdf", "_lcdf", "_lccdf")
                  : List.of("")) {
            ROWS.computeIfAbsent(name.replace("_*", "") + suffix, key -> new ArrayList<>())
                .add(parts[1]);
          }
        }
      }
    }
  }

  private Signatures() {}

  /**
   * One way to call a function.
   *
   * @param parameters the types that each may have
   * @param dataOnly the places of those that must be data
   * @param draws whether the result becomes an array when an argument is a container
   */
  public record Signature(
      List<List<Type>> parameters, Set<Integer> dataOnly, Type result, boolean draws) {
    /** The promotions that the arguments need; negative if it cannot take them. */
    public int distance(List<Type> arguments) {
      int total = arguments.size() == parameters.size() ? 0 : -1;
      for (int i = 0; total >= 0 && i < arguments.size(); i++) {
        int least = -1;
        for (Type allowed : parameters.get(i)) {
          int one = allowed.distanceFrom(arguments.get(i));
          least = one >= 0 && (least < 0 || one < least) ? one : least;
        }
        total = least < 0 ? -1 : total + least;
      }
      return total;
    }

    /** The type of a call with these arguments. */
    public Type result(List<Type> arguments) {
      return draws && !arguments.stream().allMatch(Type::isScalar) ? result.within(1) : result;
    }
  }

  /** The names of the functions. */
  public static Set<String> names() {
    return ROWS.keySet();
  }

  /** The rows of a function, as the table has them. */
  public static List<String> rows(String name) {
    return ROWS.getOrDefault(name, List.of());
  }

  /** All the ways to call a function; none if the table lacks it. */
  public static List<Signature> of(String name) {
    return !ROWS.containsKey(name)
        ? List.of()
        : EXPANDED.computeIfAbsent(
            name, key -> rows(name).stream().flatMap(row -> expand(row).stream()).toList());
  }

  /** The signatures that a row of the table stands for. */
  public static List<Signature> expand(String row) {
    String[] halves = row.split(" for T in ", 2);
    List<Signature> all = new ArrayList<>();
    for (String binding : halves.length == 1 ? List.of("") : alternatives(halves[1])) {
      String bound = halves[0].replace("T", binding);
      for (int depth = bound.contains("[+]") ? 1 : 0;
          depth <= (bound.contains("[*]") || bound.contains("[+]") ? DEEPEST_ARRAY : 0);
          depth++) {
        all.add(parse(bound.replace("[*]", "[]".repeat(depth)).replace("[+]", "[]".repeat(depth))));
      }
    }
    return all;
  }

  private static Signature parse(String row) {
    int arrow = row.indexOf(") -> ");
    List<List<Type>> parameters = new ArrayList<>();
    Set<Integer> dataOnly = new HashSet<>();
    for (String parameter : arrow == 1 ? new String[0] : row.substring(1, arrow).split(", ", -1)) {
      if (parameter.startsWith("data ")) {
        dataOnly.add(parameters.size());
      }
      parameters.add(
          alternatives(parameter.replace("data ", "")).stream().map(Signatures::type).toList());
    }
    String result = row.substring(arrow + 5);
    return new Signature(
        parameters,
        dataOnly,
        result.startsWith("(")
            ? Type.tuple(
                Arrays.stream(result.substring(1, result.length() - 1).split(", ", -1))
                    .map(Signatures::type)
                    .toList())
            : type(result.replace("?", "")),
        result.endsWith("?"));
  }

  private static List<String> alternatives(String choice) {
    List<String> all = new ArrayList<>();
    for (String one : choice.split("\\|", -1)) {
      all.addAll(CLASSES.containsKey(one) ? alternatives(CLASSES.get(one)) : List.of(one));
    }
    return all;
  }

  private static Type type(String written) {
    String word = written.replace("[]", "");
    int arrays = (written.length() - word.length()) / 2;
    Type type = new Type(Type.Base.valueOf(word.replace("~", "").toUpperCase(Locale.ROOT)), arrays);
    return word.startsWith("~") ? type.complex() : type;
  }
}

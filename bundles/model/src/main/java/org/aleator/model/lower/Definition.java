package org.aleator.model.lower;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aleator.kernels.Elementary;
import org.aleator.model.graph.Graph;
import org.aleator.model.graph.Node;
import org.aleator.model.graph.StaticPrimitive;
import org.jspecify.annotations.Nullable;

/** One line of {@code functions.txt}, whose head explains the notation. */
record Definition(String name, List<String> parameters, boolean isRowWise, List<String> body) {
  private static final Map<String, List<String>> LINES = read();

  private static Map<String, List<String>> read() {
    Map<String, List<String>> lines = new TreeMap<>();
    try (InputStream in =
        Objects.requireNonNull(Definition.class.getResourceAsStream("functions.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          lines
              .computeIfAbsent(line.substring(0, line.indexOf('(')), name -> new ArrayList<>())
              .add(line);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lines;
  }

  static Set<String> names() {
    return LINES.keySet();
  }

  static List<Definition> all(String name) {
    List<Definition> overloads = new ArrayList<>();
    for (String line : LINES.getOrDefault(name, List.of())) {
      String head = line.substring(name.length() + 1, line.indexOf(')'));
      List<String> parameters =
          head.isEmpty()
              ? List.of()
              : List.of(head.replace("[]", "").replace(" ", "").split(",", -1));
      overloads.add(
          new Definition(
              name,
              parameters,
              !head.contains("[]"),
              List.of(line.substring(line.indexOf('=') + 1).split(";", -1))));
    }
    return overloads;
  }

  static List<Integer> arities(String name) {
    return all(name).stream().map(definition -> definition.parameters.size()).toList();
  }

  static Optional<Definition> find(String name, int arity) {
    for (Definition definition : all(name)) {
      if (definition.parameters.size() == arity) {
        return Optional.of(definition);
      }
    }
    return Optional.empty();
  }

  Value call(List<Value> arguments, Graph graph, Library library) {
    String first = body.get(0).strip();
    if (!first.startsWith("@")) {
      return library.expand(first, parameters, arguments, graph);
    }
    int dot = first.indexOf('.');
    Class<?> owner =
        switch (first.substring(1, dot)) {
          case "Math" -> Math.class;
          case "Elementary" -> Elementary.class;
          default -> Scalars.class;
        };
    Class<?>[] types = new Class<?>[parameters.size()];
    Arrays.fill(types, double.class);
    try {
      return Value.map(
          graph,
          new Native(owner.getMethod(first.substring(dot + 1), types), this, library),
          arguments);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(name + " names a method that does not exist", e);
    }
  }

  /** A Java method, with its derivatives as formulas. Two are the same if their methods are. */
  private record Native(Method method, Definition definition, Library library)
      implements StaticPrimitive {
    @Override
    public Optional<Node> partial(Graph graph, Node node, int argument) {
      String formula =
          argument + 1 < definition.body.size() ? definition.body.get(argument + 1).strip() : "0";
      List<String> names =
          Stream.concat(definition.parameters.stream(), Stream.of("value")).toList();
      List<Value> values =
          Stream.concat(node.arguments().stream(), Stream.of(node)).map(Value::scalar).toList();
      return formula.equals("0")
          ? Optional.empty()
          : Optional.of(library.expand(formula, names, values, graph).node());
    }

    @Override
    public boolean masks() {
      return definition.name.equals("fmin") || definition.name.equals("fmax");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Native that && method.equals(that.method);
    }

    @Override
    public int hashCode() {
      return method.hashCode();
    }
  }
}

package org.aleator.model.library;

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
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Primitive;
import org.aleator.model.backend.graph.StaticPrimitive;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.numerical.special.GammaFunctions;
import org.aleator.numerical.special.IncompleteBeta;
import org.aleator.numerical.special.IncompleteGamma;
import org.aleator.numerical.special.NormalTail;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code functions.txt}, whose head explains the notation, or of {@code programs.txt}.
 */
record FunctionDefinition(
    String name, List<String> parameters, boolean isRowWise, List<String> body) {
  private static final Map<String, List<String>> LINES = read("functions.txt");

  /** Read only when it is needed, which for most formulas is never. */
  private static final class OfPrograms {
    static final Map<String, List<String>> LINES = read("programs.txt");
  }

  /** The lines of a file of the library, without the blank ones. */
  static List<String> linesOf(String file) {
    try (InputStream in =
        Objects.requireNonNull(FunctionDefinition.class.getResourceAsStream(file))) {
      return new String(in.readAllBytes(), UTF_8).lines().filter(line -> !line.isBlank()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, List<String>> read(String file) {
    Map<String, List<String>> lines = new TreeMap<>();
    for (String line : linesOf(file)) {
      if (!line.startsWith("#")) {
        lines
            .computeIfAbsent(line.substring(0, line.indexOf('(')), name -> new ArrayList<>())
            .add(line);
      }
    }
    return lines;
  }

  static Set<String> namesOfPrograms() {
    return OfPrograms.LINES.keySet();
  }

  static Set<String> names() {
    return LINES.keySet();
  }

  private static List<FunctionDefinition> all(String name, Map<String, List<String>> lines) {
    List<FunctionDefinition> overloads = new ArrayList<>();
    for (String line : lines.getOrDefault(name, List.of())) {
      String head = line.substring(name.length() + 1, line.indexOf(')'));
      List<String> parameters =
          head.isEmpty()
              ? List.of()
              : List.of(head.replace("[]", "").replace(" ", "").split(",", -1));
      overloads.add(
          new FunctionDefinition(
              name,
              parameters,
              !head.contains("[]"),
              List.of(line.substring(line.indexOf('=') + 1).split(";", -1))));
    }
    return overloads;
  }

  static List<Integer> arities(String name) {
    return all(name, LINES).stream().map(definition -> definition.parameters.size()).toList();
  }

  static Optional<FunctionDefinition> find(String name, int arity) {
    return find(name, arity, LINES);
  }

  static Optional<FunctionDefinition> ofPrograms(String name, int arity) {
    return find(name, arity, OfPrograms.LINES);
  }

  private static Optional<FunctionDefinition> find(
      String name, int arity, Map<String, List<String>> lines) {
    for (FunctionDefinition definition : all(name, lines)) {
      if (definition.parameters.size() == arity) {
        return Optional.of(definition);
      }
    }
    return Optional.empty();
  }

  ShapedValue call(List<ShapedValue> arguments, Graph graph, FunctionLibrary library) {
    String first = body.get(0).strip();
    return first.startsWith("@")
        ? ShapedValue.map(graph, primitive(library), arguments)
        : library.expand(first, parameters, arguments, graph);
  }

  /** The Java method that it names. */
  Primitive primitive(FunctionLibrary library) {
    String first = body.get(0).strip();
    int dot = first.indexOf('.');
    Class<?> owner =
        switch (first.substring(1, dot)) {
          case "Math" -> Math.class;
          case "StrictMath" -> StrictMath.class;
          case "Elementary" -> Elementary.class;
          case "Sigmoids" -> Sigmoids.class;
          case "Special" -> ProgramScalarFunctions.class;
          case "GammaFunctions" -> GammaFunctions.class;
          case "IncompleteGamma" -> IncompleteGamma.class;
          case "IncompleteBeta" -> IncompleteBeta.class;
          case "NormalTail" -> NormalTail.class;
          case "Bessel" -> BesselFunctions.class;
          case "Inverses" -> InverseFunctions.class;
          case "FirstPassage" -> FirstPassage.class;
          case "HugeShapes" -> HugeShapes.class;
          default -> ScalarFunctions.class;
        };
    Class<?>[] types = new Class<?>[parameters.size()];
    Arrays.fill(types, double.class);
    try {
      return new Native(owner.getMethod(first.substring(dot + 1), types), this, library);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(name + " names a method that does not exist", e);
    }
  }

  /** A Java method, with its derivatives as formulas. Two are the same if their methods are. */
  private record Native(Method method, FunctionDefinition definition, FunctionLibrary library)
      implements StaticPrimitive {
    @Override
    public Optional<Node> partial(Graph graph, Node node, int argument) {
      String formula =
          argument + 1 < definition.body.size() ? definition.body.get(argument + 1).strip() : "0";
      List<String> names =
          Stream.concat(definition.parameters.stream(), Stream.of("value")).toList();
      List<ShapedValue> values =
          Stream.concat(node.arguments().stream(), Stream.of(node))
              .map(ShapedValue::scalar)
              .toList();
      return formula.equals("0")
          ? Optional.empty()
          : Optional.of(library.expand(formula, names, values, graph).node());
    }

    @Override
    public boolean hasKernel() {
      return method.getDeclaringClass() == Elementary.class
          || method.getDeclaringClass() == Sigmoids.class;
    }

    @Override
    public boolean isCostly() {
      return method.getDeclaringClass().getPackage().equals(GammaFunctions.class.getPackage());
    }

    @Override
    public boolean isGated() {
      return method.getDeclaringClass() == HugeShapes.class;
    }

    @Override
    public boolean masks() {
      return definition.name.equals("fmin")
          || definition.name.equals("fmax")
          || definition.name.equals("_greater");
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Native that && method.equals(that.method);
    }

    @Override
    public int hashCode() {
      return method.getName().hashCode();
    }
  }
}

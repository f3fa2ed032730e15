package org.aleator.model.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.LanguageFunction;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Family;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Primitive;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.FormulaNames;
import org.aleator.model.frontend.lowering.Lowering;
import org.aleator.model.frontend.lowering.PartialEvaluator;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Parser;
import org.aleator.model.frontend.syntax.SourceText;

/**
 * The functions that can be called. A formula finds them in this order: those on whole arrays,
 * those of {@code functions.txt}, those of each family of distributions, those of plugins, and then
 * all that programs have besides. A program looks in {@code programs.txt} first.
 */
public final class FunctionLibrary {
  private static final Pattern OF_A_FAMILY = Pattern.compile("(.+)_(lpdf|lpmf|cdf|lcdf|lccdf|rng)");

  private static final Set<String> NOT_OF_STAN =
      Set.of("sign", "polygamma", "var", "median", "cov", "cor");

  private final Run run;
  private final Densities densities;
  private final boolean forPrograms;
  private final Map<String, FunctionTemplate> templates = new ConcurrentHashMap<>();
  private final Map<String, Boolean> answers = new ConcurrentHashMap<>();
  private final Map<String, Expr> parsed = new ConcurrentHashMap<>();
  private final Map<String, Primitive> primitives = new ConcurrentHashMap<>();
  private final FunctionLibrary programs;
  private final CompiledParts parts = new CompiledParts();

  /** For formulas, with the distributions and plugins that the run can reach. */
  public FunctionLibrary(Run run) {
    this(run, false);
  }

  private FunctionLibrary(Run run, boolean forPrograms) {
    this.run = run;
    this.densities = new Densities(run);
    this.forPrograms = forPrograms;
    this.programs = forPrograms ? this : new FunctionLibrary(run, true);
  }

  /** For programs. Any number of threads may use it. */
  public static FunctionLibrary forPrograms(Run run) {
    return new FunctionLibrary(run, true);
  }

  /** The run whose services it calls. */
  public Run run() {
    return run;
  }

  /** The parts of its program that were compiled by themselves. */
  public CompiledParts parts() {
    return parts;
  }

  /**
   * The rows of the table for a function; for one that a plugin adds, a row that follows from it.
   */
  public List<String> rows(String name) {
    List<String> rows = Signatures.rows(name);
    if (!rows.isEmpty() || name.startsWith("_")) {
      return rows;
    }
    Optional<Family> family = family(name);
    if (family.isPresent()) {
      boolean discrete = FamilyDraws.isDiscrete(family.get());
      boolean draw = name.endsWith("_rng");
      Stream<String> variate = draw ? Stream.empty() : Stream.of(discrete ? "ints" : "reals");
      return name.endsWith(discrete ? "_lpdf" : "_lpmf")
          ? List.of()
          : List.of(
              Stream.concat(variate, family.get().parameters().stream().map(any -> "reals"))
                      .collect(Collectors.joining(", ", "(", ") -> "))
                  + (!draw ? "real" : discrete ? "int?" : "real?"));
    }
    int arity =
        run.has(LanguageFunction.class, name) ? run.use(LanguageFunction.class, name).arity() : -1;
    return arity < 0
        ? List.of()
        : List.of(
            "("
                + String.join(", ", Collections.nCopies(arity, "T[*]|real"))
                + ") -> T[*] for T in real_types");
  }

  /** The ways in which a program may call a function. */
  public List<Signatures.Signature> signatures(String name) {
    return Signatures.names().contains(name)
        ? Signatures.of(name)
        : rows(name).stream().flatMap(row -> Signatures.expand(row).stream()).toList();
  }

  /**
   * Whether every release of Stan has the function, so that no valid program can have defined it.
   */
  public boolean isCore(String name) {
    return !NOT_OF_STAN.contains(name)
        && (FunctionDefinition.names().contains(name) || family(name).isPresent());
  }

  /** Says that there is no such distribution, and suggests the nearest. */
  public CompileError unknownLaw(String family) {
    String hint =
        InputException.hint(
            family,
            Stream.concat(Signatures.names().stream(), densities.names().stream())
                .filter(name -> name.endsWith("_lpdf") || name.endsWith("_lpmf"))
                .map(name -> name.substring(0, name.length() - 5))
                .distinct()
                .toList());
    return new CompileError(
        "There is no distribution \""
            + family
            + "\"."
            + (hint.startsWith(" Choose")
                ? " For one of your own, define " + family + "_lpdf."
                : hint));
  }

  /** Whether the function, given this many arguments, works on each row by itself. */
  public static boolean isRowWise(String name, int arity) {
    return !name.equals("'")
        && !ArrayFunctions.has(name, arity)
        && FunctionDefinition.find(name, arity)
            .map(FunctionDefinition::isRowWise)
            .orElseGet(() -> !takesContainers(name));
  }

  private static boolean takesContainers(String name) {
    return Builtins.names().contains(name) || Prelude.names().contains(name);
  }

  private Optional<FunctionDefinition> definition(String name, int arity) {
    Optional<FunctionDefinition> own =
        forPrograms ? FunctionDefinition.ofPrograms(name, arity) : Optional.empty();
    return own.or(() -> FunctionDefinition.find(name, arity));
  }

  private Optional<Family> family(String function) {
    Matcher parts = OF_A_FAMILY.matcher(function);
    return parts.matches() && run.has(Family.class, parts.group(1))
        ? Optional.of(run.use(Family.class, parts.group(1)))
        : Optional.empty();
  }

  /** The log cdf of {@code programs.txt} from which a missing cdf or log ccdf follows. */
  private static Optional<String> logCdfFor(String name) {
    return Optional.of(name)
        .filter(tail -> tail.endsWith("_cdf") || tail.endsWith("_lccdf"))
        .map(tail -> tail.substring(0, tail.lastIndexOf('_')) + "_lcdf")
        .filter(FunctionDefinition.namesOfPrograms()::contains);
  }

  private boolean remembered(String question, BooleanSupplier answer) {
    Boolean known = answers.get(question);
    if (known == null) {
      synchronized (this) {
        known = answer.getAsBoolean();
      }
      answers.put(question, known);
    }
    return known;
  }

  /** Whether programs have a function of this name. */
  public boolean exists(String name) {
    return remembered(
        name,
        () ->
            FunctionDefinition.names().contains(name)
                || FunctionDefinition.namesOfPrograms().contains(name)
                || ArrayFunctions.names().contains(name)
                || name.equals("_scale")
                || Signatures.names().contains(name)
                || takesContainers(name)
                || logCdfFor(name).isPresent()
                || family(name).isPresent()
                || run.has(LanguageFunction.class, name));
  }

  public boolean hasEach(String name, int arity) {
    return definition(name, arity).isPresent() || ArrayFunctions.has(name, arity);
  }

  /** Whether the draw has this many parameters, and this many arguments with its uniform values. */
  public boolean isDraw(String name, int parameters, int arity) {
    return remembered(
        name + "/" + parameters + "/" + arity,
        () ->
            FunctionDefinition.namesOfPrograms().contains(name)
                ? definition(name, arity)
                    .filter(draw -> draw.parameters().indexOf("u1") == parameters)
                    .isPresent()
                : family(name)
                    .filter(family -> family.parameters().size() == parameters)
                    .isPresent());
  }

  public boolean isDiscrete(String family) {
    return remembered(
        "discrete " + family,
        () ->
            FunctionDefinition.namesOfPrograms().contains(family + "_lpmf")
                || family(family + "_lpmf").filter(FamilyDraws::isDiscrete).isPresent());
  }

  /** The primitive behind a function that is one. */
  Primitive primitive(String name, int arity) {
    return primitives.computeIfAbsent(
        name, key -> FunctionDefinition.find(name, arity).orElseThrow().primitive(this));
  }

  /**
   * A program's call of a function of numbers, element by element; or of a summary, of all the
   * elements.
   */
  public ShapedValue each(String name, List<ShapedValue> arguments, Graph graph) {
    Optional<ShapedValue> power =
        name.equals("pow")
            ? smallPower(arguments, graph)
            : atInfinity(name, arguments, graph, finite -> each(name, finite, graph));
    if (power.isPresent()) {
      return power.get();
    }
    String key = name + "/" + arguments.size();
    FunctionTemplate template = templates.get(key);
    if (template == null
        && (ArrayFunctions.has(name, arguments.size())
            || !definition(name, arguments.size())
                .map(FunctionDefinition::isRowWise)
                .orElse(true))) {
      return call(
          name,
          arguments.stream()
              .map(value -> value.shape().isEmpty() ? value : ShapedValue.vector(value.node()))
              .toList(),
          graph);
    } else if (template == null) {
      synchronized (this) {
        template =
            new FunctionTemplate(
                arguments.size(), (scratch, numbers) -> call(name, numbers, scratch));
      }
      templates.put(key, template);
    }
    return template.apply(arguments, graph);
  }

  public ShapedValue call(String name, List<ShapedValue> arguments, Graph graph) {
    Optional<ShapedValue> own =
        atInfinity(name, arguments, graph, finite -> call(name, finite, graph))
            .or(() -> builtIn(name, arguments, graph))
            .or(() -> densities.call(name, arguments, graph, this))
            .or(() -> added(name, arguments, graph));
    if (own.isPresent()) {
      return own.get();
    }
    Set<Integer> arities = new TreeSet<>(FunctionDefinition.arities(name));
    ArrayFunctions.arity(name).ifPresent(arities::add);
    if (run.has(LanguageFunction.class, name)) {
      arities.add(run.use(LanguageFunction.class, name).arity());
    }
    if (!forPrograms
        && !name.endsWith("_rng")
        && !name.startsWith("_")
        && (arities.isEmpty()
            ? programs.exists(name)
            : takesContainers(name)
                && Prelude.routines(name).stream()
                    .anyMatch(routine -> routine.types().size() == arguments.size()))) {
      return ProgramFunctionBridge.call(
          name,
          arguments,
          new PartialEvaluator(
              graph,
              programs,
              Map.of(),
              new IdentityHashMap<>(),
              count -> Node.constant(new double[count]),
              run));
    } else if (!arities.isEmpty()) {
      throw new CompileError(
          name
              + " takes "
              + arities.stream().map(String::valueOf).collect(Collectors.joining(" or "))
              + " argument"
              + (arities.equals(Set.of(1)) ? "" : "s")
              + ", not "
              + arguments.size()
              + ".");
    }
    throw forPrograms && exists(name)
        ? new CompileError(name + " cannot take " + arguments.size() + " arguments.")
        : unknown(name);
  }

  /** Says that there is no such function, and suggests the nearest. */
  public CompileError unknown(String name) {
    if (forPrograms && name.startsWith("laplace_")) {
      return new CompileError(
          "The embedded Laplace function "
              + name
              + " is not supported. Sample the latent variables instead.");
    }
    List<String> known =
        Stream.of(
                forPrograms ? Signatures.names() : ArrayFunctions.names(),
                FunctionDefinition.names(),
                FunctionDefinition.namesOfPrograms(),
                Builtins.names(),
                Prelude.names(),
                densities.names(),
                run.names(LanguageFunction.class))
            .<String>flatMap(Collection::stream)
            .filter(
                other ->
                    !other.startsWith("_")
                        && !other.equals(name)
                        && (forPrograms || !other.endsWith("_rng")))
            .sorted()
            .toList();
    String hint =
        run.has(Family.class, name)
            ? " For its log density, write " + name + "_lpdf(x | ...)."
            : InputException.hint(name, known);
    return new CompileError(
        "There is no function \"" + name + "\"." + (hint.startsWith(" Choose") ? "" : hint));
  }

  private Optional<ShapedValue> added(String name, List<ShapedValue> arguments, Graph graph) {
    if (forPrograms && name.endsWith("_rng")) {
      return family(name).map(family -> ShapedValue.map(graph, FamilyDraws.of(family), arguments));
    }
    return Optional.of(name)
        .filter(any -> run.has(LanguageFunction.class, name))
        .map(any -> run.use(LanguageFunction.class, name))
        .filter(function -> function.arity() == arguments.size())
        .map(
            function ->
                ShapedValue.map(graph, ForeignPrimitive.of(function.function()), arguments));
  }

  private Optional<ShapedValue> builtIn(String name, List<ShapedValue> arguments, Graph graph) {
    if (ArrayFunctions.has(name, arguments.size())) {
      return Optional.of(ArrayFunctions.call(name, arguments, graph));
    } else if (forPrograms && name.equals("_scale")) {
      return Optional.of(ShapedValue.map(graph, Arithmetic.SCALE, arguments));
    }
    return (name.equals("pow") ? smallPower(arguments, graph) : Optional.<ShapedValue>empty())
        .or(
            () ->
                definition(name, arguments.size())
                    .map(definition -> definition.call(arguments, graph, this)))
        .or(
            () ->
                logCdfFor(forPrograms ? name : "")
                    .map(
                        logCdf ->
                            call(
                                name.endsWith("_cdf") ? "exp" : "log1m_exp",
                                List.of(call(logCdf, arguments, graph)),
                                graph)));
  }

  /**
   * A cdf at a known infinite point is its limit. Its formula would give that a derivative of NaN.
   */
  private static Optional<ShapedValue> atInfinity(
      String name,
      List<ShapedValue> arguments,
      Graph graph,
      Function<List<ShapedValue>, ShapedValue> cdf) {
    Node x =
        arguments.isEmpty() || !name.endsWith("cdf") ? Node.constant(0) : arguments.get(0).node();
    if (!x.isConstant() || Arrays.stream(x.values()).noneMatch(Double::isInfinite)) {
      return Optional.empty();
    }
    List<ShapedValue> finite = new ArrayList<>(arguments);
    finite.set(
        0,
        arguments
            .get(0)
            .with(
                Node.constant(
                    Arrays.stream(x.values()).map(y -> Double.isInfinite(y) ? 0 : y).toArray())));
    ShapedValue value = cdf.apply(finite);
    double[] limits =
        Arrays.stream(x.values())
            .map(y -> (y > 0) == name.endsWith("_lccdf") ? 0 : 1)
            .map(p -> name.endsWith("_cdf") ? p : Math.log(p))
            .toArray();
    Node infinite =
        Node.constant(Arrays.stream(x.values()).map(y -> Double.isInfinite(y) ? 1 : 0).toArray());
    return Optional.of(
        value.with(
            graph.spread(
                graph.select(infinite, Node.constant(limits), value.node()),
                value.node().length())));
  }

  private static Optional<ShapedValue> smallPower(List<ShapedValue> arguments, Graph graph) {
    for (int exponent = 1; exponent <= 4 && arguments.size() == 2; exponent++) {
      if (arguments.get(1).node().is(exponent) && arguments.get(1).shape().isEmpty()) {
        ShapedValue base = arguments.get(0);
        return Optional.of(
            new ShapedValue(
                base.shape(), power(graph, base.node(), exponent), base.type().promoted()));
      }
    }
    return Optional.empty();
  }

  private static Node power(Graph graph, Node x, int exponent) {
    return exponent == 1
        ? x
        : graph.multiply(power(graph, x, exponent / 2), power(graph, x, exponent - exponent / 2));
  }

  /** The value of a formula of the library's own, with these values for these names. */
  ShapedValue expand(
      String formula, List<String> parameters, List<ShapedValue> arguments, Graph graph) {
    SourceText source = new SourceText(formula);
    FormulaNames names = new FormulaNames(graph, Scope.empty());
    for (int i = 0; i < parameters.size(); i++) {
      names.bind(parameters.get(i), arguments.get(i));
    }
    try {
      return new Lowering(source, graph, names, this)
          .value(parsed.computeIfAbsent(formula, text -> Parser.formula(source)));
    } catch (InputException e) {
      throw new CompileError(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }
}

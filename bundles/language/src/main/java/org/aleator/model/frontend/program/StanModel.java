package org.aleator.model.frontend.program;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.Point;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.Scope;
import org.aleator.model.backend.bytecode.CompiledGraph;
import org.aleator.model.backend.bytecode.Lazy;
import org.aleator.model.backend.calls.TracedCall;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Vectoriser;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.PartialEvaluator;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Includes;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.frontend.syntax.ScriptParser;
import org.aleator.model.frontend.typing.TypeChecker;
import org.aleator.model.library.FunctionLibrary;

/** A program with its data. It is compiled by one pass in which the parameters are inputs. */
public final class StanModel implements Model {
  /** The length of an input, until the pass has found how much of it is used. */
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private static final Script.Section[] REPORTED = {
    Script.Section.PARAMETERS,
    Script.Section.TRANSFORMED_PARAMETERS,
    Script.Section.GENERATED_QUANTITIES
  };

  private final Script script;
  private final FunctionLibrary library;
  private final ModelData given;
  private final Map<String, ShapedValue> data;
  private final List<String> coordinates;
  private final List<String> quantities;
  private final int parameterCount;
  private final WatchedDensity density;
  private final WatchedDensity withoutJacobian;
  private final Lazy<CompiledGraph> parameters;
  private final boolean densityPrints;

  /**
   * The quantities, and then 0 unless the generated ones are rejected. None if they must be
   * interpreted.
   */
  private final Optional<Lazy<CompiledGraph>> report;

  private int uniforms;

  /** Compiles a checked program. */
  public StanModel(Script script, ModelData given, FunctionLibrary library, Run run) {
    this.script = script;
    this.library = library;
    this.given = given;
    this.data = new ProgramPass(script, interpreter(run), Map.of()).data(given);
    Graph graph = Graph.tuned();
    Node noise = graph.input(1, UNBOUNDED);
    PartialEvaluator machine =
        new PartialEvaluator(
            graph,
            library,
            script.functions(),
            script.types(),
            count -> graph.slice(noise, uniforms, uniforms += count),
            run);
    ProgramPass pass = new ProgramPass(script, machine, data);
    pass.parameters(graph.input(0, UNBOUNDED));
    boolean compiles = lowered(pass, run);
    this.coordinates = List.copyOf(pass.coordinates());
    this.quantities = List.copyOf(pass.names(REPORTED));
    this.density = density(compiles, machine, true, run);
    this.withoutJacobian = density(compiles, machine, false, run);
    Node own = pass.output(Script.Section.PARAMETERS);
    this.parameterCount = own.length();
    this.parameters = compiled(List.of(own));
    this.densityPrints = machine.printsLater();
    this.report = compiles ? generated(pass) : Optional.empty();
  }

  /** Runs the blocks of the density, unless their very shape depends on the parameters. */
  private static boolean lowered(ProgramPass pass, Run run) {
    try {
      pass.run(Script.Section.TRANSFORMED_PARAMETERS);
      pass.run(Script.Section.MODEL);
      return true;
    } catch (InputException e) {
      if (!CompileError.caused(e, CompileError.Cause.UNSETTLED)) {
        throw e;
      }
      run.warn(
          "The program cannot be compiled, so it is run again for every gradient, which is right but far slower. "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      return false;
    }
  }

  private WatchedDensity density(
      boolean compiles, PartialEvaluator machine, boolean jacobian, Run run) {
    MultivariateFunction function =
        compiles
            ? new CompiledDensity(machine.target(jacobian), coordinates.size())
            : new TracedDensity(
                new TracedCall(
                    (tape, x) ->
                        CompileError.unlessRejected(
                            () -> {
                              ProgramPass pass =
                                  new ProgramPass(script, interpreter(tape, run), data);
                              pass.parameters(x);
                              pass.run(Script.Section.TRANSFORMED_PARAMETERS);
                              pass.run(Script.Section.MODEL);
                              return pass.machine().target(jacobian);
                            })));
    return new WatchedDensity(function, x -> at(x, run).run(Script.Section.MODEL));
  }

  @Override
  public Optional<String> firstRejection() {
    Optional<String> other = withoutJacobian.firstRejection();
    return density.firstRejection().or(() -> other);
  }

  /** Parses and checks a program, given its text or the name of its file. */
  public static Script read(String source, FunctionLibrary library, Run run) {
    Script script = ScriptParser.script(Includes.read(source, List.of(), run));
    TypeChecker.check(script, library);
    return script;
  }

  private PartialEvaluator interpreter(Run run) {
    return interpreter(Graph.tuned(), run);
  }

  private PartialEvaluator interpreter(Graph graph, Run run) {
    return new PartialEvaluator(
        graph,
        library,
        script.functions(),
        script.types(),
        count -> {
          double[] values = new double[count];
          Arrays.setAll(values, i -> run.stream().uniform());
          return Node.constant(values);
        },
        run);
  }

  /** A pass at a known point, which has come as far as the model block. */
  private ProgramPass at(double[] x, Run run) {
    ProgramPass pass = new ProgramPass(script, interpreter(run), data);
    pass.parameters(Node.constant(x.clone()));
    pass.run(Script.Section.TRANSFORMED_PARAMETERS);
    return pass;
  }

  private Lazy<CompiledGraph> compiled(List<Node> outputs) {
    Graph graph = Graph.tuned();
    int[] lengths = {coordinates.size(), uniforms};
    return new Lazy<>(
        graph, () -> CompiledGraph.of(Vectoriser.of(outputs, graph, lengths), lengths));
  }

  private Optional<Lazy<CompiledGraph>> generated(ProgramPass pass) {
    pass.machine().clearTarget();
    try {
      pass.run(Script.Section.GENERATED_QUANTITIES);
    } catch (InputException e) {
      if (CompileError.caused(e, CompileError.Cause.UNSETTLED)
          || CompileError.caused(e, CompileError.Cause.REJECTION)) {
        return Optional.empty();
      }
      throw e;
    }
    return pass.machine().printsLater() || densityPrints
        ? Optional.empty()
        : Optional.of(compiled(List.of(pass.output(REPORTED), pass.machine().target(false))));
  }

  @Override
  public void report(double[] x, double[] out, Run run) {
    double[] noise = new double[report.isPresent() ? uniforms : 0];
    if (report.isPresent()) {
      run.stream().uniforms(noise, uniforms);
      try (CompiledGraph.Frame frame = report.get().get().frame()) {
        System.arraycopy(frame.set(0, x).set(1, noise).run().output(0), 0, out, 0, out.length);
        if (frame.output(1)[0] != 0) {
          reject(
              at(x, run),
              out,
              "by a reject statement, a constraint that did not hold, or an argument outside its range.",
              run);
        }
      }
      return;
    }
    ProgramPass pass = at(x, run);
    if (densityPrints) {
      pass.run(Script.Section.MODEL);
    }
    try {
      pass.run(Script.Section.GENERATED_QUANTITIES);
      System.arraycopy(pass.output(REPORTED).values(), 0, out, 0, out.length);
    } catch (InputException e) {
      if (!CompileError.caused(e, CompileError.Cause.REJECTION)) {
        throw e;
      }
      reject(pass, out, "at " + String.valueOf(e.getMessage()).split(": ", 2)[0] + ".", run);
    }
  }

  private static void reject(ProgramPass pass, double[] out, String where, Run run) {
    double[] kept =
        pass.output(Script.Section.PARAMETERS, Script.Section.TRANSFORMED_PARAMETERS).values();
    Arrays.setAll(out, i -> i < kept.length ? kept[i] : Double.NaN);
    run.warn("The generated quantities of some draws are NaN. They were rejected " + where);
  }

  @Override
  public Optional<String> explain(double[] x, Run run) {
    try {
      at(x, run).run(Script.Section.MODEL);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  @Override
  public void place(Point values, double[] x, Run run) {
    new ProgramPass(script, interpreter(run), data).place(values, x);
  }

  @Override
  public List<String> coordinates() {
    return coordinates;
  }

  @Override
  public List<String> quantities() {
    return quantities;
  }

  @Override
  public int parameterCount() {
    return parameterCount;
  }

  @Override
  public MultivariateFunction logDensity() {
    return density;
  }

  @Override
  public MultivariateFunction logDensityWithoutJacobian() {
    return withoutJacobian;
  }

  @Override
  public VectorFunction parameters() {
    return VectorFunction.of(
        parameterCount,
        (x, out) -> {
          try (CompiledGraph.Frame frame = parameters.get().frame()) {
            System.arraycopy(frame.set(0, x).run().output(0), 0, out, 0, parameterCount);
          }
        });
  }

  @Override
  public Model withoutLikelihood(Set<String> observed, Run run) {
    return new StanModel(PriorProgram.of(script, observed), given, library, run);
  }

  @Override
  public Scope scope() {
    return given.scope();
  }
}

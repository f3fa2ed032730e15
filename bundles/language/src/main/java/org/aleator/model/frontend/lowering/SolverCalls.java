package org.aleator.model.frontend.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.integrate.DaeSolver;
import org.aleator.api.integrate.InitialValueProblem;
import org.aleator.api.integrate.Integrator;
import org.aleator.api.integrate.OdeSolver;
import org.aleator.api.optimize.RootFinder;
import org.aleator.model.backend.calls.AlgebraicRoot;
import org.aleator.model.backend.calls.CompiledCall;
import org.aleator.model.backend.calls.DefiniteIntegral;
import org.aleator.model.backend.calls.Differentiable;
import org.aleator.model.backend.calls.ParallelSum;
import org.aleator.model.backend.calls.TracedCall;
import org.aleator.model.backend.calls.Trajectory;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.library.HigherOrder;

/**
 * Lowers the functions that take a function of the user's, to call nodes on the platform's
 * services.
 */
final class SolverCalls {
  /** A slice of a sum is worth a thread if it has this many terms. */
  private static final int FEWEST_IN_SLICE = 2048;

  private static final int MOST_SLICES = 16;

  private final Frame frame;
  private final Graph graph;
  private final Run run;
  private final int at;

  SolverCalls(Frame frame, int at) {
    this.frame = frame;
    this.graph = frame.graph;
    this.run = frame.machine.library().run();
    this.at = at;
  }

  ShapedValue call(String name, String written, List<ShapedValue> x) {
    HigherOrder function = HigherOrder.of(name).orElseThrow();
    Routine callback =
        Routine.best(
                frame.machine.functions(
                    Calls.resolve(written, own -> !frame.machine.functions(own).isEmpty())
                        .orElseThrow()),
                function.passed(x.stream().map(ShapedValue::type).toList()))
            .orElseThrow();
    int own = function.own(x.size());
    List<ShapedValue> further = x.subList(own, x.size());
    graph.at(frame.siteOf(at));
    return switch (function.family()) {
      case ODE, OLD_ODE -> ode(function, callback, x.subList(0, own), further);
      case DAE -> dae(callback, x.subList(0, own), further);
      case ROOT ->
          root(
              function,
              callback,
              x.get(0),
              own > 1 ? x.get(2).node() : graph.constant(1e-6),
              further);
      case OLD_ROOT ->
          root(
              function,
              callback,
              x.get(0),
              own > 4 ? x.get(5).node() : graph.constant(1e-6),
              x.subList(1, 4));
      case INTEGRAL -> integral(callback, x);
      case MAP -> map(callback, x);
      case REDUCE -> reduce(callback, x.get(0), x.get(1).whole("The grain size"), further);
    };
  }

  /** The tolerances that the call gives from this place on, or else the usual ones. */
  private Node tolerances(List<ShapedValue> x, int from, double usual, double steps) {
    return x.size() > from
        ? graph.concat(x.subList(from, from + 3).stream().map(ShapedValue::node).toList())
        : Node.constant(usual, usual, steps);
  }

  private ShapedValue ode(
      HigherOrder function, Routine callback, List<ShapedValue> x, List<ShapedValue> further) {
    boolean old = function.family() == HigherOrder.Family.OLD_ODE;
    String solver = function.solver();
    boolean multistep = solver.equals("bdf") || solver.equals("adams");
    Node tolerances;
    if (solver.isEmpty()) {
      solver = x.get(12).whole("The forward solver") == 1 ? "adams" : "bdf";
      tolerances =
          graph.concat(
              List.of(x.get(3).node(), frame.call("min", at, x.get(4)).node(), x.get(9).node()));
    } else {
      tolerances = tolerances(x, old ? 6 : 3, multistep ? 1e-10 : 1e-6, multistep ? 1e8 : 1e6);
    }
    return trajectory(
        new Trajectory.Solver.Explicit(run.use(OdeSolver.class, solver)),
        callback,
        tolerances,
        x.subList(0, 1),
        x.get(1),
        x.get(2),
        old ? x.subList(3, 6) : further);
  }

  private ShapedValue dae(Routine callback, List<ShapedValue> x, List<ShapedValue> further) {
    if (!x.get(0).shape().equals(x.get(1).shape())) {
      throw new CompileError(
          "The sizes differ: the states are "
              + x.get(0).declared()
              + ", and their rates "
              + x.get(1).declared()
              + ".");
    }
    return trajectory(
        new Trajectory.Solver.Implicit(run.use(DaeSolver.class)),
        callback,
        tolerances(x, 4, 1e-10, 1e8),
        x.subList(0, 2),
        x.get(2),
        x.get(3),
        further);
  }

  private ShapedValue trajectory(
      Trajectory.Solver solver,
      Routine callback,
      Node tolerances,
      List<ShapedValue> states,
      ShapedValue start,
      ShapedValue times,
      List<ShapedValue> further) {
    int n = states.get(0).node().length();
    int count = times.node().length();
    if (n == 0 || count == 0) {
      throw new CompileError("The solver needs at least one state and one time.");
    } else if (start.node().isConstant()
        && times.node().isConstant()
        && !InitialValueProblem.isOrdered(start.node().values()[0], times.node().values())) {
      frame.rejectIf(
          Frame.TRUE, at, () -> "The times must be in order, and none may come before the first.");
    }
    Captured captured = new Captured(further, false);
    Differentiable equations =
        compiled(callback, Stream.concat(Stream.of(start), states.stream()).toList(), captured, n);
    List<Node> inputs = new ArrayList<>(List.of(tolerances, start.node(), times.node()));
    states.forEach(state -> inputs.add(state.node()));
    inputs.addAll(captured.nodes());
    boolean startVaries = !start.node().isConstant() || !states.get(0).node().isConstant();
    Node path =
        new Trajectory(equations, solver, n, count, captured.varying(), startVaries, run)
            .call(graph, count * n, inputs);
    return solved(new ShapedValue(List.of(count, n), path, callback.result().within(1)));
  }

  private ShapedValue root(
      HigherOrder function,
      Routine callback,
      ShapedValue guess,
      Node tolerance,
      List<ShapedValue> further) {
    int n = guess.node().length();
    Captured captured = new Captured(further, false);
    AlgebraicRoot root =
        new AlgebraicRoot(
            compiled(callback, List.of(guess), captured, n),
            run.use(RootFinder.class, function.solver()),
            n,
            run);
    return solved(
        guess.with(
            root.call(
                graph,
                n,
                Stream.concat(Stream.of(tolerance, guess.node()), captured.nodes().stream())
                    .toList())));
  }

  private ShapedValue integral(Routine callback, List<ShapedValue> x) {
    Captured captured = new Captured(x.subList(2, 5), false);
    DefiniteIntegral integral =
        new DefiniteIntegral(
            compiled(callback, x.subList(0, 2), captured, 1),
            run.use(Integrator.class),
            captured.varying(),
            run);
    Node tolerance = x.size() > 5 ? x.get(5).node() : graph.constant(0x1p-26);
    return solved(
        ShapedValue.scalar(
            integral.call(
                graph,
                1,
                Stream.concat(
                        Stream.of(tolerance, x.get(0).node(), x.get(1).node()),
                        captured.nodes().stream())
                    .toList())));
  }

  private ShapedValue solved(ShapedValue result) {
    frame.rejectIf(
        frame.call("is_nan", at, ShapedValue.scalar(graph.sum(result.node()))).node(),
        at,
        () -> "The solver found no solution within its tolerance and its limit on steps.");
    return result;
  }

  private ShapedValue map(Routine callback, List<ShapedValue> x) {
    int jobs = x.get(1).shape().get(0);
    if (x.get(2).shape().get(0) != jobs || x.get(3).shape().get(0) != jobs) {
      throw new CompileError("The three arrays of map_rect must have one element for each job.");
    }
    List<Node> results = new ArrayList<>();
    graph
        .unrolling()
        .within(
            jobs,
            () -> {
              for (int j = 0; j < jobs; j++) {
                results.add(
                    new Calls(frame)
                        .invoke(
                            callback,
                            false,
                            List.of(
                                x.get(0),
                                x.get(1).item(graph, j),
                                x.get(2).item(graph, j),
                                x.get(3).item(graph, j)),
                            at)
                        .node());
              }
            });
    return ShapedValue.vector(graph.concat(results));
  }

  /** The slices depend on the sizes alone, so the threads cannot change the bits. */
  private ShapedValue reduce(
      Routine callback, ShapedValue terms, int grain, List<ShapedValue> further) {
    if (grain < 1) {
      throw new CompileError("The grain size must be at least 1, not " + grain + ".");
    }
    int n = terms.shape().get(0);
    int count = Math.min(MOST_SLICES, n / Math.max(grain, FEWEST_IN_SLICE));
    List<ShapedValue> all = Stream.concat(Stream.of(terms), further.stream()).toList();
    Captured captured = new Captured(all, false);
    if (count < 2 || captured.varying() == 0 || graph.isTraced()) {
      return n == 0 ? ShapedValue.scalar(Frame.FALSE) : slice(frame, callback, all, 0, n);
    }
    List<CompiledCall> slices = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Graph own = Graph.tuned();
      Frame inner = frame.twin(frame.machine.inner(own, false));
      Node sum =
          slice(
                  inner,
                  callback,
                  captured.within(own, own.input(0, captured.length()), 0),
                  (int) ((long) n * k / count),
                  (int) (n * (k + 1L) / count))
              .node();
      slices.add(new CompiledCall(own.add(sum, inner.machine.target(false)), captured.length()));
    }
    return ShapedValue.scalar(
        new ParallelSum(slices, run).of(graph, graph.concat(captured.nodes())));
  }

  private ShapedValue slice(Frame in, Routine callback, List<ShapedValue> all, int from, int to) {
    List<ShapedValue> arguments = new ArrayList<>(all);
    arguments.set(
        0,
        Place.of(all.get(0))
            .index(List.of(new VariableSlice.Choice(IntStream.range(from, to).toArray(), true)))
            .read(in.graph));
    arguments.addAll(1, List.of(ShapedValue.of(from + 1), ShapedValue.of(to)));
    return new Calls(in).invoke(callback, false, arguments, at);
  }

  /** The user's function of arguments like the leading ones, and then of the captured inputs. */
  private Differentiable compiled(
      Routine callback, List<ShapedValue> leading, Captured captured, int results) {
    int own = leading.stream().mapToInt(value -> value.node().length()).sum();
    BiFunction<Graph, Node, Node> body =
        (inside, input) -> {
          Frame inner = frame.twin(frame.machine.inner(inside, false));
          List<ShapedValue> arguments = new ArrayList<>();
          int start = 0;
          for (ShapedValue like : leading) {
            arguments.add(like.with(inside.slice(input, start, start + like.node().length())));
            start += like.node().length();
          }
          arguments.addAll(captured.within(inside, input, own));
          ShapedValue value = new Calls(inner).invoke(callback, false, arguments, at);
          if (value.node().length() != results) {
            throw new CompileError(
                callback.name()
                    + " returns "
                    + value.declared()
                    + ", and must return "
                    + results
                    + " numbers.");
          }
          // A rejection makes the target infinite, and so every result NaN.
          return inside.add(
              value.node(), inside.multiply(inner.machine.target(false), Frame.FALSE));
        };
    return frame
        .machine
        .library()
        .parts()
        .get(
            List.of(callback.at(), own),
            captured.key(),
            () -> {
              Graph inside = Graph.tuned();
              try {
                return Optional.of(
                    new CompiledCall(
                        body.apply(inside, inside.input(0, own + captured.length())),
                        own + captured.length()));
              } catch (InputException e) {
                if (!CompileError.caused(e, CompileError.Cause.UNSETTLED)) {
                  throw e;
                }
                return Optional.of(
                    new TracedCall(
                        (tape, input) ->
                            CompileError.unlessRejected(() -> body.apply(tape, input))));
              }
            })
        .orElseThrow();
  }
}

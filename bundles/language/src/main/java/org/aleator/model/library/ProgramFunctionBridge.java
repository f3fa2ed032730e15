package org.aleator.model.library;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.frontend.lowering.Calls;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.Frame;
import org.aleator.model.frontend.lowering.PartialEvaluator;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Routine;
import org.aleator.model.frontend.syntax.Type;

/** Lets a formula, whose values have shapes but no types, call a function of programs. */
final class ProgramFunctionBridge {
  private ProgramFunctionBridge() {}

  static ShapedValue call(String name, List<ShapedValue> arguments, PartialEvaluator machine) {
    Graph graph = machine.graph();
    List<Routine> overloads = Prelude.routines(name);
    List<ShapedValue> typed = arguments.stream().map(ProgramFunctionBridge::typed).toList();
    List<Type> types = typed.stream().map(ShapedValue::type).toList();
    Optional<Routine> routine =
        Routine.best(overloads, types)
            .or(
                () ->
                    overloads.stream()
                        .filter(overload -> overload.types().size() == types.size())
                        .findFirst());
    ShapedValue value;
    if (routine.isPresent()) {
      List<ShapedValue> fitted =
          IntStream.range(0, typed.size())
              .mapToObj(i -> fitted(typed.get(i), routine.get().types().get(i), overloads, types))
              .toList();
      value = new Calls(new Frame(machine, null, 0)).invoke(routine.get(), true, fitted, 0);
    } else if (!overloads.isEmpty() && !Builtins.names().contains(name)) {
      throw new CompileError(Routine.mismatch(overloads, types));
    } else {
      value =
          Builtins.call(name, typed, graph, machine.library())
              .orElseGet(() -> machine.library().each(name, typed, graph));
    }
    return value.shape().size() > 2
        ? ShapedValue.vector(value.node())
        : new ShapedValue(value.shape(), value.node());
  }

  /** A known whole number may be a size or an index. */
  private static ShapedValue typed(ShapedValue value) {
    boolean whole =
        value.shape().isEmpty()
            && value.node().isConstant()
            && value.node().values()[0] == (int) value.node().values()[0];
    return new ShapedValue(
        value.shape(),
        value.node(),
        whole ? Type.INT : new ShapedValue(value.shape(), value.node()).type());
  }

  /** A number serves as a vector or a matrix of one element, and a vector as a row or an array. */
  private static ShapedValue fitted(
      ShapedValue value, Type wanted, List<Routine> overloads, List<Type> types) {
    if (wanted.accepts(value.type()) && !wanted.isComplex()) {
      return value;
    } else if (value.node().length() != 1 && value.shape().size() != wanted.rank()) {
      throw new CompileError(Routine.mismatch(overloads, types));
    }
    return new ShapedValue(
        value.node().length() == 1 ? Collections.nCopies(wanted.rank(), 1) : value.shape(),
        value.node(),
        wanted);
  }
}

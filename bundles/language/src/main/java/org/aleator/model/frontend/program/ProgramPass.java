package org.aleator.model.frontend.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.function.Point;
import org.aleator.api.model.ModelData;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.CompileError;
import org.aleator.model.frontend.lowering.Frame;
import org.aleator.model.frontend.lowering.PartialEvaluator;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Script;
import org.aleator.model.frontend.syntax.Stmt;
import org.aleator.model.frontend.syntax.Type;

/** Runs the blocks of a program, in order, on one {@link PartialEvaluator}. */
final class ProgramPass {
  private final Script script;
  private final PartialEvaluator machine;
  private final Frame frame;
  private final List<String> coordinates = new ArrayList<>();

  /** Starting with these variables. */
  ProgramPass(Script script, PartialEvaluator machine, Map<String, ShapedValue> known) {
    this.script = script;
    this.machine = machine;
    this.frame = Frame.of(machine, script.source());
    known.forEach(frame::bind);
  }

  PartialEvaluator machine() {
    return machine;
  }

  /** The names of the coordinates that the parameters have taken so far. */
  List<String> coordinates() {
    return coordinates;
  }

  private void forEach(Script.Section section, BiConsumer<String, Constraint> action) {
    for (Stmt.Declare variable : script.variables(section)) {
      try {
        action.accept(variable.name(), new Constraint(variable, machine, frame));
      } catch (CompileError e) {
        throw e.at(script.source(), variable.at());
      }
    }
  }

  /** Reads the data block, and runs that of the transformed data. Returns the variables of both. */
  Map<String, ShapedValue> data(ModelData data) {
    Iterator<Stmt.Declare> declared = script.variables(Script.Section.DATA).iterator();
    forEach(
        Script.Section.DATA,
        (name, constraint) -> {
          ShapedValue value = DataBlock.read(declared.next(), constraint.layout(), data);
          constraint.check(value.node(), "In the data, ");
          frame.bind(name, value);
        });
    run(Script.Section.TRANSFORMED_DATA);
    return values(Script.Section.DATA, Script.Section.TRANSFORMED_DATA);
  }

  private Node take(Node point, Constraint constraint) {
    int from = coordinates.size();
    coordinates.addAll(constraint.coordinates());
    return machine.graph().slice(point, from, coordinates.size());
  }

  /** Gives the parameters their values at a point. */
  void parameters(Node point) {
    forEach(
        Script.Section.PARAMETERS,
        (name, constraint) -> frame.bind(name, constraint.constrain(take(point, constraint))));
  }

  /** Changes a known point, so that the named elements have these values. */
  void place(Point values, double[] x) {
    Set<String> left = new LinkedHashSet<>(values.names());
    List<String> known = new ArrayList<>();
    forEach(
        Script.Section.PARAMETERS,
        (name, constraint) -> {
          int from = coordinates.size();
          ShapedValue value = constraint.constrain(take(Node.constant(x.clone()), constraint));
          double[] elements = value.node().values().clone();
          int before = left.size();
          for (int i = 0; i < elements.length; i++) {
            known.add(ElementNames.name(name, constraint.layout(), i));
            elements[i] =
                left.remove(known.get(known.size() - 1))
                    ? values.get(known.get(known.size() - 1))
                    : elements[i];
          }
          if (left.size() < before) {
            constraint.check(Node.constant(elements), "At the start, ");
            System.arraycopy(
                constraint.release(Node.constant(elements)).values(),
                0,
                x,
                from,
                coordinates.size() - from);
            if (!Arrays.stream(x, from, coordinates.size()).allMatch(Double::isFinite)) {
              throw new CompileError(
                  "The start of " + name + " lies on the edge of its range, and must lie inside.");
            }
          }
          frame.bind(name, value.with(Node.constant(elements)));
        });
    for (String name : left) {
      if (!coordinates.contains(name)) {
        throw InputException.unknown("parameter", name, known);
      }
      x[coordinates.indexOf(name)] = values.get(name);
    }
  }

  /** Runs a block, and then checks the constraints of its variables. */
  void run(Script.Section section) {
    frame.run(script.statements(section));
    if (section != Script.Section.MODEL) {
      forEach(section, (name, constraint) -> constraint.check(frame.value(name).node(), ""));
    }
  }

  /** The variables of the blocks. */
  Map<String, ShapedValue> values(Script.Section... sections) {
    Map<String, ShapedValue> values = new LinkedHashMap<>();
    Stream.of(sections)
        .flatMap(section -> script.variables(section).stream())
        .forEach(variable -> values.put(variable.name(), frame.value(variable.name())));
    return values;
  }

  /** The elements of the blocks' variables, in the order of the output. */
  Node output(Script.Section... sections) {
    Graph graph = machine.graph();
    return graph.concat(
        values(sections).values().stream()
            .map(
                value ->
                    graph.gather(
                        value.node(),
                        ElementNames.byColumns(new Type.Slot(value.type(), value.shape()))))
            .toList());
  }

  /** Their names. The sizes depend on the data alone, so the blocks need not have been run. */
  List<String> names(Script.Section... sections) {
    List<String> names = new ArrayList<>();
    for (Script.Section section : sections) {
      forEach(
          section,
          (name, constraint) ->
              Arrays.stream(ElementNames.byColumns(constraint.layout()))
                  .forEach(
                      place -> names.add(ElementNames.name(name, constraint.layout(), place))));
    }
    return names;
  }
}

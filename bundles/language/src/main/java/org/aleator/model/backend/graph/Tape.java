package org.aleator.model.backend.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A long run of scalar work for a stack machine, in blocks. Blocks that differ only in the places
 * that they read and write have one shape, which is compiled once; the places are in a table.
 */
public final class Tape {
  /** Stands for the output among the arguments' numbers. */
  public static final int OUTPUT = -1;

  private final Map<List<Instruction>, Integer> shapes = new LinkedHashMap<>();
  private final IntStream.Builder table = IntStream.builder();
  private List<Instruction> block = new ArrayList<>();
  private final List<Integer> places = new ArrayList<>();

  /** What an instruction does. */
  public enum Action {
    /** Pushes the value at the next place of an array. */
    LOAD,
    /** Writes a local value to the next place of the output. */
    STORE,
    /** Adds a local value to the next place of the output. */
    ADD_TO,
    /** Pushes a local value. */
    GET,
    /** Pops a local value. */
    SET,
    /** Applies a primitive to the top of the stack. */
    APPLY
  }

  /**
   * An action, with the number of its array or its local value; the primitive matters only when it
   * is applied.
   */
  public record Instruction(Action action, int number, Primitive primitive) {
    /** Whether it takes the next place. */
    public boolean hasPlace() {
      return action == Action.LOAD || action == Action.STORE || action == Action.ADD_TO;
    }
  }

  /**
   * An operation that starts its output as a copy of its first argument, and then runs a tape. It
   * is compiled, and never folded.
   */
  public interface Operation extends ArrayOp {
    /** Writes its tape. */
    Tape tape();

    @Override
    default void apply(double[][] arguments, double[] out) {
      throw new IllegalStateException("A tape runs only once it is compiled");
    }

    @Override
    default boolean isLinear(boolean[] varying) {
      return false;
    }
  }

  Tape() {}

  /** An instruction on a local value. */
  Tape add(Action action, int local) {
    block.add(new Instruction(action, local, Arithmetic.ADD));
    return this;
  }

  /** An instruction on a place. */
  Tape add(Action action, int number, int place) {
    places.add(place);
    return add(action, number);
  }

  Tape apply(Primitive primitive) {
    block.add(new Instruction(Action.APPLY, 0, primitive));
    return this;
  }

  void endBlock() {
    table.add(shapes.computeIfAbsent(block, shape -> shapes.size()));
    places.forEach(table::add);
    places.clear();
    block = new ArrayList<>();
  }

  /** The shapes, by their numbers. */
  public List<List<Instruction>> shapes() {
    return List.copyOf(shapes.keySet());
  }

  /**
   * Ends the tape, and gives for each block the number of its shape and its places; and then -1.
   */
  public int[] finish() {
    return table.add(-1).build().toArray();
  }
}

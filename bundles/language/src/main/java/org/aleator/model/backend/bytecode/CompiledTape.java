package org.aleator.model.backend.bytecode;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleator.model.backend.graph.Tape;

/**
 * A {@link Tape} with a class for each shape, whose loop runs for as long as the blocks have that
 * shape, and one for each sort of {@link StridedBlocks}.
 */
final class CompiledTape {
  private static final int SHORTEST_MARCH = 16;

  /** These limit the work of the JIT, and keep a march's method small enough for it. */
  private static final int MOST_MARCHES = 8;

  private static final int MOST_PLACES = 64;

  private final Shape[] shapes;
  private final int[] table;

  /**
   * Runs blocks from a position in the table, and returns the position of the first that is left.
   */
  interface Shape {
    int run(double[][] arguments, double[] out, int[] table, int position);
  }

  CompiledTape(Tape tape) {
    List<List<Tape.Instruction>> blocks = tape.shapes();
    List<List<Tape.Instruction>> placed = new ArrayList<>();
    List<Shape> compiled = new ArrayList<>();
    for (List<Tape.Instruction> block : blocks) {
      placed.add(block.stream().filter(Tape.Instruction::hasPlace).toList());
      compiled.add(ShapeWriter.listed(block, compiled.size()));
    }
    Map<List<Object>, Integer> marches = new HashMap<>();
    int[] listed = tape.finish();
    IntBuffer entries = IntBuffer.allocate(listed.length);
    for (int at = 0; listed[at] >= 0; ) {
      int shape = listed[at];
      int width = 1 + placed.get(shape).size();
      int count = StridedBlocks.length(listed, at, width);
      Integer number = null;
      if (count >= SHORTEST_MARCH && width <= MOST_PLACES) {
        StridedBlocks march = StridedBlocks.of(placed.get(shape), listed, at, count);
        List<Object> key = List.of(shape, march.strides(), march.sources());
        if (marches.size() < MOST_MARCHES && marches.putIfAbsent(key, compiled.size()) == null) {
          compiled.add(ShapeWriter.marching(blocks.get(shape), march));
        }
        number = marches.get(key);
      }
      if (number == null) {
        count = count < SHORTEST_MARCH ? 1 : count;
        entries.put(listed, at, count * width);
      } else {
        entries.put(number).put(count).put(listed, at + 1, width - 1);
      }
      at += count * width;
    }
    entries.put(-1);
    this.shapes = compiled.toArray(Shape[]::new);
    this.table = Arrays.copyOf(entries.array(), entries.position());
  }

  void apply(double[][] arguments, double[] out) {
    System.arraycopy(arguments[0], 0, out, 0, arguments[0].length);
    for (int position = 0; table[position] >= 0; ) {
      position = shapes[table[position]].run(arguments, out, table, position);
    }
  }
}

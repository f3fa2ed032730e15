package org.aleator.model.backend.bytecode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.model.backend.graph.Tape;

/**
 * Blocks of a {@link Tape} that have one shape, and whose places each move by a fixed stride, as in
 * a time series. They compile to a counted loop that needs no table, and that keeps in a register
 * what one block hands to the next.
 *
 * @param strides how far each place moves from block to block
 * @param sources for each place that is read, the place of the block before that last wrote it; -1
 *     if it must come from memory
 */
record StridedBlocks(List<Integer> strides, List<Integer> sources) {
  /** How many blocks march on from this position of the table, whose entries have this width. */
  static int length(int[] table, int at, int width) {
    int count = 1;
    for (int next = at + width; table[next] == table[at]; next += width, count++) {
      for (int k = 1; k < width; k++) {
        if (table[next + k] - table[next - width + k] != table[at + width + k] - table[at + k]) {
          return count;
        }
      }
    }
    return count;
  }

  /** Of two blocks or more, given those of their instructions that have a place. */
  static StridedBlocks of(List<Tape.Instruction> placed, int[] table, int at, int count) {
    int width = placed.size() + 1;
    Map<Integer, Integer> writers = new HashMap<>();
    int[] sources = new int[placed.size()];
    for (int block = 0; block < count; block++) {
      int start = at + block * width + 1;
      for (int k = 0; k < sources.length; k++) {
        Tape.Instruction instruction = placed.get(k);
        boolean loads = instruction.action() == Tape.Action.LOAD;
        if (loads
            ? instruction.number() != Tape.OUTPUT
            : instruction.action() == Tape.Action.STORE) {
          sources[k] = -1;
        } else {
          Integer writer = writers.get(table[start + k]);
          int source = writer == null || writer >= start ? -1 : writer - (start - width);
          // The first block's value is read before the loop, so nothing may write it sooner.
          boolean steady = block == 0 ? writer == null : source >= 0 && sources[k] >= 0;
          sources[k] = !steady || (block > 1 && source != sources[k]) ? -1 : Math.max(0, source);
        }
        if (!loads) {
          writers.put(table[start + k], start + k);
        }
      }
    }
    return new StridedBlocks(
        IntStream.range(1, width).mapToObj(k -> table[at + width + k] - table[at + k]).toList(),
        Arrays.stream(sources).boxed().toList());
  }
}

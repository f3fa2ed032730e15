package org.aleator.model.backend.bytecode;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.model.backend.graph.Dependence;
import org.aleator.model.backend.graph.Node;
import org.jspecify.annotations.Nullable;

/** Compiled outputs of a graph. Any number of threads may run it, each in a frame of its own. */
public final class CompiledGraph {
  /** Idle frames are kept a cache line apart, in a slot picked by the thread's number. */
  private static final int SLOTS = 64;

  private static final int SPACING = 16;

  private final StorageLayout layout;
  private final Code[] classes;
  private final List<Object> objects;
  private final int[] outputs;
  private final int[] inputLengths;
  private final AtomicReferenceArray<@Nullable Frame> idle =
      new AtomicReferenceArray<>(SLOTS * SPACING);

  private CompiledGraph(List<Node> outputs, int[] inputLengths, boolean bulk) {
    this.layout = new StorageLayout(outputs, inputLengths.length);
    ClassGenerator generator = new ClassGenerator(layout, bulk);
    this.classes = generator.classes();
    this.objects = generator.objects();
    this.outputs = outputs.stream().mapToInt(node -> layout.place(node).array()).toArray();
    this.inputLengths = inputLengths;
  }

  /** Compiles the outputs as functions of inputs 0, 1 and so on, which have these lengths. */
  public static CompiledGraph of(List<Node> outputs, int... inputLengths) {
    return new CompiledGraph(outputs, inputLengths, false);
  }

  /**
   * Compiles a {@link Dependence#lifted} output, whose loops may stop short of the inputs' length.
   */
  public static CompiledGraph bulk(Node output, int inputs, int length) {
    return new CompiledGraph(
        List.of(output), IntStream.range(0, inputs).map(i -> length).toArray(), true);
  }

  /**
   * A frame for the caller alone, until it is closed. Once a thread has one, this allocates
   * nothing.
   */
  public Frame frame() {
    int slot = (System.identityHashCode(Thread.currentThread()) & (SLOTS - 1)) * SPACING;
    Frame frame = idle.getAndSet(slot, null);
    return frame != null ? frame : new Frame(slot);
  }

  /** The storage of one evaluation. */
  public final class Frame implements AutoCloseable {
    private final int slot;
    private final double[][] arrays = layout.allocate();
    private final Object[] own = objects.toArray();

    private Frame(int slot) {
      this.slot = slot;
      for (int i = 0; i < inputLengths.length; i++) {
        arrays[1 + i] = new double[inputLengths[i]];
      }
      for (int i = 0; i < own.length; i++) {
        if (own[i] instanceof Code.BlockCall call) {
          own[i] = call.boundTo(arrays);
        }
      }
    }

    /** The array of an input, to be filled in. */
    public double[] input(int number) {
      return arrays[1 + number];
    }

    /** Fills in an input, which must have the right length. */
    public Frame set(int number, double[] values) {
      if (values.length != inputLengths[number]) {
        throw new InputException(
            "The function takes " + inputLengths[number] + " values, not " + values.length + ".");
      }
      System.arraycopy(values, 0, arrays[1 + number], 0, values.length);
      return this;
    }

    /** Computes the outputs. */
    public Frame run() {
      return run(0);
    }

    /** Computes the first count places of a bulk program's output. */
    public Frame run(int count) {
      for (Code code : classes) {
        code.run(arrays, own, count);
      }
      return this;
    }

    /** The array of an output, to be read before the next run. */
    public double[] output(int number) {
      return arrays[outputs[number]];
    }

    @Override
    public void close() {
      idle.lazySet(slot, this);
    }
  }
}

package org.aleator.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.aleator.api.result.Result;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What an algorithm is handed besides its problem: other algorithms, randomness, threads,
 * cancellation and a place for warnings.
 *
 * <p>A run belongs to one thread; each block of parallel work gets its own. Only {@link
 * #checkpoint} and {@link #parallel} may be called from any thread.
 */
@ProviderType
public interface Run {
  /** The algorithm in force for the kind. The job keeps this version of it to the end. */
  default <K> K use(Class<K> kind) {
    return use(kind, Arguments.none());
  }

  /**
   * The algorithm in force for the kind, with those of the options that it has. An option that no
   * algorithm of the kind has is refused.
   */
  <K> K use(Class<K> kind, Arguments options);

  /**
   * The named algorithm. One that has taken the name of another gets that other, and so can wrap
   * it.
   */
  default <K> K use(Class<K> kind, String name) {
    return use(kind, name, Arguments.none());
  }

  /** The named algorithm, which must have all of the options. */
  <K> K use(Class<K> kind, String name, Arguments options);

  /** The names of the kind's algorithms, sorted. */
  List<String> names(Class<?> kind);

  /** Whether the kind has an algorithm of this name. Cheaper than {@link #names}. */
  boolean has(Class<?> kind, String name);

  /** Runs a command as part of this job. Its status and warnings stay in its own result. */
  Result<?> call(String command, Arguments arguments);

  /** Runs a command given as words, as on the command line, with further arguments added. */
  Result<?> call(List<?> words, Arguments more);

  /** The job's seed. */
  long seed();

  /** This run's random stream: a function of the seed and of the block's place in the job alone. */
  RandomStream stream();

  /**
   * Does tasks 0 to count - 1 in any order, on the job's threads. For work that draws nothing and
   * writes to separate places, such as the panels of a matrix.
   */
  void parallel(int count, IntConsumer task);

  /**
   * Runs blocks 0 to count - 1 on the job's threads, each with a run of its own, and merges their
   * results one at a time in order. The count must depend on the problem alone; then so do the
   * bits.
   */
  <P> void blocks(long count, Block<P> block, Consumer<? super P> merge);

  /**
   * As {@link #blocks}, for the top level of replicated work, which a cluster may take. A block
   * must have no effect but its result, since it may run in another process, or twice.
   */
  void replicate(long count, Block<double[]> block, Consumer<double[]> merge);

  /**
   * Call this every few milliseconds of work. Blocks and tasks do so by themselves when they start.
   *
   * @throws CancelledException if the job was cancelled or its time is up
   */
  void checkpoint();

  /**
   * Reports the share of the job that is done. Blocks do so by themselves; nested runs are ignored.
   */
  void progress(double fraction);

  /** Adds a warning to the result. Repeats are dropped. */
  void warn(String message);

  /** Does an inner step with a run of its own, whose warnings go to the consumer. */
  <T> T nested(Function<Run, T> step, Consumer<String> warnings);

  /** Records in the provenance something that differs between runs, such as a timing. */
  void note(String name, Object value);

  /**
   * Opens a file, or standard input for {@code -}. Closing it records its digest in the provenance.
   *
   * @throws InputException if it cannot be opened
   */
  InputStream open(String file);

  /**
   * Writes a file whole or not at all, and never over an input; {@code -} is standard output. A
   * command that streams its own output declares an option {@code out} and calls this.
   */
  void write(String file, Content content);

  /** One piece of parallel work. */
  @ConsumerType
  @FunctionalInterface
  interface Block<P> {
    /** Does the block with this index, and returns its part of the result. */
    P run(long index, Run run);
  }

  /** What goes into a file. */
  @ConsumerType
  @FunctionalInterface
  interface Content {
    /** Writes it all, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }
}

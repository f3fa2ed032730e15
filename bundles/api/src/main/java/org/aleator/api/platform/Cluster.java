package org.aleator.api.platform;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Provenance;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Runs a command's replicated blocks elsewhere. A worker passes each part of the range to {@link
 * Platform#runBlocks}, which runs the command as far as those blocks, and then only them.
 */
@ConsumerType
public interface Cluster {
  /**
   * Runs the blocks, and hands over their results in order. It should call the run's checkpoint.
   */
  void execute(Blocks blocks, Consumer<Part> merge, Run run);

  /** What {@code --cluster} reaches a cluster through. A host registers one. */
  @ConsumerType
  @Kind(name = "cluster", summary = "Reaches a cluster", byDefault = "spark")
  interface Connector {
    /** The cluster at an address. */
    Cluster connect(String url, Run run);
  }

  /**
   * A range of blocks, as data.
   *
   * @param command the command that the blocks belong to
   * @param arguments its options, as text
   * @param files the contents of the files that it read
   * @param seed the job's seed
   * @param choices the algorithm in force for each kind that is not at its default
   * @param plugins the jars that the worker's platform must have installed, in this order
   * @param earlier the results of the command's earlier parallel steps, as far as they are small
   * @param site which of the command's parallel steps this is
   * @param from the first block
   * @param to the block after the last
   */
  record Blocks(
      String command,
      Map<String, List<String>> arguments,
      Map<String, byte[]> files,
      long seed,
      Map<String, String> choices,
      List<byte[]> plugins,
      Map<Long, List<Part>> earlier,
      long site,
      long from,
      long to)
      implements Serializable {
    /** A part of this range. */
    public Blocks range(long first, long end) {
      return new Blocks(
          command, arguments, files, seed, choices, plugins, earlier, site, first, end);
    }
  }

  /** What one block gave. The last of a range also has the algorithms that the range used. */
  record Part(double[] values, List<String> warnings, List<Provenance.Used> algorithms)
      implements Serializable {}
}

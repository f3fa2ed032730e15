package org.aleator.api.platform;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Provenance;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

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

  /** A range of blocks, with all that a worker of the same release needs to run them. */
  @ProviderType
  interface Blocks extends Serializable {
    /** The first block. */
    long from();

    /** The block after the last. */
    long to();

    /** A part of this range. */
    Blocks range(long first, long end);

    /** The jars that the worker's platform must have installed, in this order. */
    List<byte[]> plugins();
  }

  /** What one block gave. The last of a range also has the algorithms that the range used. */
  record Part(double[] values, List<String> warnings, List<Provenance.Used> algorithms)
      implements Serializable {}
}

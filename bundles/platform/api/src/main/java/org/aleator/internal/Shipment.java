package org.aleator.internal;

import java.util.List;
import java.util.Map;
import org.aleator.api.platform.Cluster;

/**
 * A range of blocks, as data.
 *
 * @param command the command that the blocks belong to
 * @param arguments its options, as text or as data in the JDK's own types
 * @param files the contents of the files that it read
 * @param seed the job's seed
 * @param choices the algorithm in force for each kind that is not at its default
 * @param plugins the jars that the worker's platform must have installed, in this order
 * @param earlier the results of the command's earlier parallel steps, as far as they are small
 * @param site which of the command's parallel steps this is
 * @param from the first block
 * @param to the block after the last
 */
public record Shipment(
    String command,
    Map<String, List<Object>> arguments,
    Map<String, byte[]> files,
    long seed,
    Map<String, String> choices,
    List<byte[]> plugins,
    Map<Long, List<Cluster.Part>> earlier,
    long site,
    long from,
    long to)
    implements Cluster.Blocks {
  @Override
  public Shipment range(long first, long end) {
    return new Shipment(
        command, arguments, files, seed, choices, plugins, earlier, site, first, end);
  }
}

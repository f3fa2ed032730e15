package org.aleator.api.result;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * How a result came about: enough to repeat it.
 *
 * @param format the version of the stored form of results
 * @param command the command, or empty for a typed call from Java
 * @param arguments each option's values as they were given; objects are described in angle brackets
 * @param seed the seed, given or picked
 * @param inputs the SHA-256 digest of each file read
 * @param algorithms those used, by kind and then name
 * @param threads the most threads that the job could use
 * @param seconds how long it took
 * @param notes what else differs between runs of one job
 */
public record Provenance(
    int format,
    String command,
    Map<String, List<String>> arguments,
    long seed,
    Map<String, String> inputs,
    List<Used> algorithms,
    int threads,
    double seconds,
    @Inline Map<String, Object> notes) {
  /** The version that this release writes. */
  public static final int FORMAT = 1;

  /** An algorithm, and the bundle that it came from. */
  public record Used(String kind, String name, String bundle, String version)
      implements Serializable {}
}

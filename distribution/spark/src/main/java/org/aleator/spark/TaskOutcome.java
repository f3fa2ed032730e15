package org.aleator.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import org.aleator.api.platform.Cluster;

/**
 * What a task sends back.
 *
 * @param parts its blocks' results; none if they were refused, or too large to send
 * @param refusal the message of bad input, which is data here since Spark would answer an exception
 *     by trying again
 * @param bytes a bound on the size of the results, whether or not they are sent
 * @param seconds the time that the task took
 * @param overhead the time that the command takes to reach its blocks, if that was measured
 */
record TaskOutcome(
    List<Cluster.Part> parts, String refusal, long bytes, double seconds, double overhead)
    implements Serializable {
  /** Room for what wraps a task's results, and for what wraps each block's. */
  static final long ENVELOPE = 16 << 10;

  private static final long WRAPPING = 96;

  /** Without the results, if they exceed the budget. */
  static TaskOutcome of(List<Cluster.Part> parts, long budget, double seconds, double overhead) {
    long bytes =
        parts.stream()
            .mapToLong(
                part ->
                    WRAPPING
                        + 8L * part.values().length
                        + part.warnings().stream().mapToLong(text -> 8 + 3L * text.length()).sum())
            .sum();
    return new TaskOutcome(
        bytes + ENVELOPE > budget ? List.of() : parts, "", bytes, seconds, overhead);
  }

  byte[] encoded() throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(this);
    }
    return buffer.toByteArray();
  }

  static TaskOutcome decoded(byte[] encoded) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(encoded))) {
      return (TaskOutcome) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "An executor's answer cannot be read. Is its aleator-spark.jar of this release?", e);
    }
  }
}

package org.aleator.internal;

import java.util.List;
import java.util.Map;
import org.aleator.api.Arguments;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Provenance;

/**
 * What a script did, statement by statement.
 *
 * @param ran the provenance of each command that it ran, but for those inside another's closure
 * @param inputs the digest of each file that any command read
 */
public record Transcript(List<Step> steps, List<Provenance> ran, Map<String, String> inputs) {
  /** A statement as it was written, its line, and what it showed. */
  public record Step(String source, int line, List<Output> outputs) {}

  /** Something that a statement showed. */
  public sealed interface Output {}

  /** Plain text, as from {@code echo}. */
  public record Printed(String text) implements Output {}

  /** A warning of a result that was not itself shown. */
  public record Warning(String text) implements Output {}

  /**
   * A result, or a part of one.
   *
   * @param tables whether its tables and warnings were shown, and not only its figure drawn
   * @param drawn whether its figure was asked for
   * @param figure the options of its figure, beside those that it was made with
   */
  public record Display(Fields fields, boolean tables, boolean drawn, Arguments figure)
      implements Output {}
}

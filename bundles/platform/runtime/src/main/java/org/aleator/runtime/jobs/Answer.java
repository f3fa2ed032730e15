package org.aleator.runtime.jobs;

import org.aleator.api.result.Fields;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Result;
import org.aleator.api.result.Verdict;
import org.aleator.runtime.registry.Leases;

/**
 * What a command returned, on its way into a result.
 *
 * @param subject what {@link Result#answer} gives
 * @param presentation what the fields, the tables and the figure come from
 * @param verdict whether it is valid
 */
public record Answer(Object subject, Object presentation, Verdict verdict) implements Outcome {
  static Answer of(Object returned) {
    Object subject = returned instanceof Presentation<?> shown ? shown.subject() : returned;
    Object judged = returned instanceof Outcome ? returned : subject;
    return new Answer(
        subject, returned, judged instanceof Outcome outcome ? outcome.verdict() : Verdict.OK);
  }

  /** The result of a job that gave one of these. */
  public static Result<Object> result(Result<Answer> attempt) {
    Result<Object> result =
        new Result<>(
            attempt.status(),
            attempt.partial().map(Answer::subject).orElse(null),
            attempt.partial().map(Answer::presentation).orElse(null),
            attempt.warnings(),
            attempt.provenance());
    return attempt.cause().isPresent() ? result.causedBy(attempt.cause().get()) : result;
  }

  /**
   * This answer as plain data, if a plugin had a hand in it, so that keeping the result does not
   * keep the plugin. A subject of the API's own types stays as it is.
   */
  public Answer detached(Leases leases) {
    if (!leases.holdsPlugin() && presentation.getClass().getName().startsWith("org.aleator.")) {
      return this;
    }
    Fields fields = Fields.of(presentation).detached();
    return new Answer(
        subject.getClass().getName().startsWith("org.aleator.api.") ? subject : fields,
        fields,
        verdict);
  }
}

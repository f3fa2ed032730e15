package org.aleator.api.result;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.aleator.api.data.Table;
import org.jspecify.annotations.Nullable;

/**
 * What a job leaves: an answer with its status, warnings and provenance. Immutable.
 *
 * @param <A> the answer's type
 */
public final class Result<A> {
  private final Status status;
  private final @Nullable A answer;
  private final List<String> warnings;
  private final Provenance provenance;
  private final @Nullable Object presentation;

  private final Supplier<@Nullable Throwable> cause;

  /** Made on first use. Two threads that both make it get equal fields. */
  private volatile @Nullable Fields fields;

  /** Unless the status is {@code ok}, the first warning is the reason. */
  public Result(Status status, @Nullable A answer, List<String> warnings, Provenance provenance) {
    this(status, answer, answer, warnings, provenance);
  }

  /** A result whose fields, tables and figure are those of the answer's presentation. */
  public Result(
      Status status,
      @Nullable A answer,
      @Nullable Object presentation,
      List<String> warnings,
      Provenance provenance) {
    this(status, answer, presentation, warnings, provenance, () -> null);
  }

  private Result(
      Status status,
      @Nullable A answer,
      @Nullable Object presentation,
      List<String> warnings,
      Provenance provenance,
      Supplier<@Nullable Throwable> cause) {
    this.cause = cause;
    this.presentation = presentation;
    this.status = status;
    this.answer = answer;
    this.warnings = List.copyOf(warnings);
    this.provenance = provenance;
  }

  /** Whether there is a valid answer. */
  public Status status() {
    return status;
  }

  /**
   * The valid answer.
   *
   * @throws InvalidAnswerException with the reason, if the status is not {@code ok}
   */
  public A answer() {
    if (status != Status.OK || answer == null) {
      throw new InvalidAnswerException(this);
    }
    return answer;
  }

  /** What the job got to, valid or not: the last iterate, for one. */
  public Optional<A> partial() {
    return Optional.ofNullable(answer);
  }

  /** What the user should know. Unless the status is {@code ok}, the first is the reason. */
  public List<String> warnings() {
    return warnings;
  }

  /** How it came about. */
  public Provenance provenance() {
    return provenance;
  }

  /** The status, the answer's fields, the warnings and the provenance, as JSON has them. */
  public Fields fields() {
    Fields made = fields;
    if (made == null) {
      made =
          Fields.of(new Whole(status, Optional.ofNullable(presentation), warnings, provenance))
              .describedBy(presentation);
      fields = made;
    }
    return made;
  }

  /** The named tables of what the job got to, valid or not. */
  public Tables tables() {
    return fields().tables();
  }

  /**
   * The named table of the valid answer, such as {@code estimates}.
   *
   * @throws InvalidAnswerException with the reason, if the status is not {@code ok}
   * @throws org.aleator.api.InputException if there is no such table
   */
  public Table table(String name) {
    answer();
    return tables().get(name);
  }

  /** This result with another status and other warnings. */
  public Result<A> with(Status other, List<String> reasons) {
    return new Result<>(other, answer, presentation, reasons, provenance, cause);
  }

  /**
   * The exception that gave the job the status {@code failed}. Its stack trace can hold a plugin's
   * classes, so the result lets go of it when memory runs short.
   */
  public Optional<Throwable> cause() {
    return Optional.ofNullable(cause.get());
  }

  /** This result, with the exception that ended its job. */
  public Result<A> causedBy(Throwable thrown) {
    return new Result<>(
        status, answer, presentation, warnings, provenance, new SoftReference<>(thrown)::get);
  }

  /** The number at a path of {@link #fields}, such as {@code number("intervals", "bca", 0)}. */
  public double number(Object... path) {
    return fields().number(path);
  }

  @Override
  public String toString() {
    return fields().brief().toString();
  }

  private record Whole(
      Status status, @Inline Optional<?> answer, List<String> warnings, Provenance provenance) {}
}

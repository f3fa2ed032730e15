package org.aleator.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.internal.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * A result, or part of one, in the console. Calling it with names reads a field: {@code ($fit
 * intervals bca 0)}.
 */
public final class Value {
  private final Object whole;
  private final Invocation origin;

  Value(Object resultOrFields, Invocation origin) {
    this.whole = resultOrFields;
    this.origin = origin;
  }

  /** What a command receives when it is passed this value. */
  Object unwrapped() {
    return whole;
  }

  Optional<Result<?>> result() {
    return whole instanceof Result<?> result ? Optional.of(result) : Optional.empty();
  }

  private Fields fields() {
    return whole instanceof Result<?> result ? result.fields() : (Fields) whole;
  }

  /** Gogo calls the method of this name with the words of any call that matches no other method. */
  public @Nullable Object _main(Object[] path) {
    return forGogo(fields().get(path));
  }

  /**
   * Gogo cannot call methods on the JDK's immutable collections, so lists are copied to plain ones.
   */
  private @Nullable Object forGogo(@Nullable Object field) {
    if (field instanceof double[] numbers) {
      return new ArrayList<>(Arrays.stream(numbers).boxed().toList());
    }
    if (field instanceof List<?> items) {
      return new ArrayList<>(items.stream().map(this::forGogo).toList());
    }
    return field instanceof Fields inner ? new Value(inner, origin) : field;
  }

  @Override
  public String toString() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    origin.show(fields(), text);
    return text.toString(UTF_8).stripTrailing();
  }
}

package org.aleator.api.facade;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.InvalidAnswerException;
import org.aleator.api.result.Result;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A job that is being set up. It is immutable: each setter returns a copy.
 *
 * <p>A method that runs the job returns its valid answer. Otherwise it throws an {@link
 * InvalidAnswerException}, or an {@link InputException} for bad input.
 *
 * @param <R> the request's own type
 */
@ProviderType
public abstract class Request<R extends Request<R>> {
  final Call call;
  private final Function<Call, R> copy;

  Request(Call call, Function<Call, R> copy) {
    this.call = call;
    this.copy = copy;
  }

  /** With this seed. Without one, a seed is picked. */
  public R seed(long seed) {
    return copy.apply(call.with(call.settings().seed(seed)));
  }

  /** With at most this many threads. The answer does not depend on it. */
  public R threads(int count) {
    return copy.apply(call.with(call.settings().threads(count)));
  }

  /** With the job cancelled after this long. */
  public R timeout(Duration limit) {
    return copy.apply(call.with(call.settings().timeout(limit)));
  }

  /** With these settings in place of the seed, the threads and the time limit given so far. */
  public R settings(Settings settings) {
    return copy.apply(call.with(settings));
  }

  /** With the named algorithm, which may be a plugin's. */
  public R method(String name) {
    return option("method", name);
  }

  /**
   * With any other option of the command or its algorithm, named as on the command line but without
   * the hyphens in front. Several values repeat the option. A name that nothing reads is refused.
   */
  public R option(String name, Object value, Object... more) {
    return copy.apply(
        call.with(name, Stream.concat(Stream.of(value), Arrays.stream(more)).toArray()));
  }

  /**
   * With each warning sent here. Otherwise they go to the {@link System.Logger} {@code
   * org.aleator}.
   */
  public R onWarning(Consumer<String> listener) {
    return copy.apply(
        new Call(call.platform(), call.settings(), call.arguments(), listener, call.results()));
  }

  /** With the whole result sent here too, for its provenance, its tables or its figure. */
  public R onResult(Consumer<Result<?>> listener) {
    return copy.apply(
        new Call(call.platform(), call.settings(), call.arguments(), call.warnings(), listener));
  }
}

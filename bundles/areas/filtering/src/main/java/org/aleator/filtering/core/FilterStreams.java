package org.aleator.filtering.core;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.rng.Generator;
import org.aleator.api.rng.RandomStream;

/** Streams that a filter owns, so that it can save them or replay them. */
public final class FilterStreams {
  private FilterStreams() {}

  /** Independent streams, seeded from the run's. */
  public static RandomStream[] split(int count, Run run) {
    Generator generator = run.use(Generator.class);
    long seed = run.stream().nextLong();
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                generator.splits()
                    ? generator.stream(seed, i)
                    : generator.stream(run.stream().nextLong() >>> 34 | 1))
        .toArray(RandomStream[]::new);
  }

  /** The run, but with this stream. */
  public static Run drawingOn(RandomStream stream, Run run) {
    return (Run)
        java.lang.reflect.Proxy.newProxyInstance(
            Run.class.getClassLoader(),
            new Class<?>[] {Run.class},
            (self, method, arguments) -> {
              try {
                return method.getName().equals("stream") ? stream : method.invoke(run, arguments);
              } catch (InvocationTargetException e) {
                throw Objects.requireNonNull(e.getCause());
              }
            });
  }
}

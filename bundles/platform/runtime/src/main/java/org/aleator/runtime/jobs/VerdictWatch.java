package org.aleator.runtime.jobs;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.api.result.Outcome;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.ProviderSource;
import org.jspecify.annotations.Nullable;

/**
 * Warns when an algorithm that the host calls gives an answer that is not valid. The host may keep
 * only a part of that answer, as in {@code solve(...).x()}, and so lose its verdict.
 */
final class VerdictWatch implements InvocationHandler {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private static final ClassValue<Boolean> JUDGES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> kind) {
          return Arrays.stream(kind.getMethods())
              .anyMatch(method -> Outcome.class.isAssignableFrom(method.getReturnType()));
        }
      };

  private final Object algorithm;
  private final Provider provider;
  private final Run run;

  private VerdictWatch(Object algorithm, Provider provider, Run run) {
    this.algorithm = algorithm;
    this.provider = provider;
    this.run = run;
  }

  /** The algorithm, watched if the host asked for it. Other algorithms read verdicts themselves. */
  static Object over(Object algorithm, Provider provider, JobRun run) {
    if (!JUDGES.get(provider.type())
        || provider.source().rank() == ProviderSource.HOST
        || !isCalledByHost(run.job().leases())) {
      return algorithm;
    }
    Class<?>[] abilities =
        Stream.concat(
                Stream.of(provider.type()), Arrays.stream(algorithm.getClass().getInterfaces()))
            .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isSealed())
            .distinct()
            .toArray(Class<?>[]::new);
    return Proxy.newProxyInstance(
        algorithm.getClass().getClassLoader(),
        abilities,
        new VerdictWatch(algorithm, provider, run));
  }

  private static boolean isCalledByHost(Leases leases) {
    Class<?> caller =
        STACK.walk(
            frames ->
                frames
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(
                        type ->
                            type != VerdictWatch.class && type != JobRun.class && type != Run.class)
                    .findFirst()
                    .orElseThrow());
    for (Provider held : leases.held()) {
      if (held.source().rank() != ProviderSource.HOST
          && held.implementation()
              .filter(type -> Objects.equals(type.getClassLoader(), caller.getClassLoader()))
              .isPresent()) {
        return false;
      }
    }
    String name = caller.getName();
    return !name.startsWith("org.aleator.api.")
        && !name.startsWith("org.aleator.numerical.")
        && !name.startsWith("org.aleator.runtime.");
  }

  @Override
  public @Nullable Object invoke(
      Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument instanceof Proxy
          && Proxy.getInvocationHandler(argument) instanceof VerdictWatch other) {
        arguments[i] = other.algorithm;
      }
    }
    Object answer;
    try {
      answer = method.invoke(algorithm, arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
    if (answer instanceof Outcome outcome && !outcome.verdict().isOk()) {
      run.warn(
          "The "
              + provider.kind()
              + " "
              + provider.name()
              + " gave no valid answer: "
              + outcome.verdict().reason());
    }
    return answer;
  }
}

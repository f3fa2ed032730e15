package org.aleator.runtime.jobs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;

/**
 * Lets an algorithm wrap the one whose name it has taken: asking for that name from inside it gives
 * the algorithm that it hides. Only a name with several providers costs a look at the stack.
 */
final class Decorators {
  /** A lambda's own frame is hidden. */
  private static final StackWalker STACK =
      StackWalker.getInstance(
          Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

  private Decorators() {}

  /** The first provider of the name that is not already at work on this call. */
  static Provider beneath(
      Provider serving, List<Provider> hidden, Set<Class<?>> inherited, Leases leases) {
    Set<Class<?>> running = running(inherited);
    Provider provider = serving;
    for (Provider next : hidden) {
      if (provider.implementation().filter(running::contains).isPresent() && leases.use(next)) {
        provider = next;
      }
    }
    return provider;
  }

  /** The classes at work on this thread, and on those that it works for. */
  static Set<Class<?>> running(Set<Class<?>> inherited) {
    Set<Class<?>> running = new HashSet<>(inherited);
    STACK.forEach(frame -> running.add(frame.getDeclaringClass()));
    return running;
  }
}

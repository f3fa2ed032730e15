package org.aleator.model.backend.graph;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.aleator.kernels.Elementary;

/** A primitive that is a public static method of doubles, which generated code calls directly. */
public interface StaticPrimitive extends Primitive {
  /** The method. */
  Method method();

  /**
   * Whether its class has a kernel of the same name: from {@code (x, from, out, to, count)} in
   * {@link Elementary}, and elsewhere from an array for each argument, the output and the count.
   */
  boolean hasKernel();

  /** Whether it costs far more than an exponential. */
  default boolean isCostly() {
    return false;
  }

  @Override
  default double apply(double[] arguments) {
    Object[] boxed = new Object[arguments.length];
    Arrays.setAll(boxed, i -> arguments[i]);
    try {
      return (Double) method().invoke(null, boxed);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot call " + method(), e);
    }
  }
}

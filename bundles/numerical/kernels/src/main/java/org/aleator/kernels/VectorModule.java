package org.aleator.kernels;

/** Finds the Vector API. */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /**
   * Whether SIMD loops can run. A JVM started with {@code --add-modules} has the module. The
   * launcher instead exports {@code jdk.internal.module}, so that the module is loaded here, when
   * it is first needed: that spares every short command the JVM's incubator warning and a slower
   * start.
   */
  static synchronized boolean load() {
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules", true, ClassLoader.getPlatformClassLoader())
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      return Lanes.COUNT >= 2;
    } catch (ReflectiveOperationException | LinkageError e) {
      return false;
    }
  }
}

package org.aleator.model.backend.bytecode;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;

/**
 * Defines generated classes, and keeps the most recent. The same bytes then give the class that the
 * JIT has already compiled: a model's value and gradient share code, and so do repeated fits. The
 * classes have no state, and refer to no plugin.
 */
final class HiddenClassCache {
  private static final int MOST_KEPT = 64;
  private static final int LARGEST_KEPT = 1 << 16;
  private static final Map<ByteBuffer, Object> KEPT = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

  private HiddenClassCache() {}

  /** An instance of the written class, which is hidden. */
  static <T> T define(ClassWriter written, Class<T> type) {
    byte[] code = written.toByteArray();
    if (code.length > LARGEST_KEPT) {
      return type.cast(instantiate(code));
    }
    ByteBuffer bytes = ByteBuffer.wrap(code);
    synchronized (KEPT) {
      Object instance = KEPT.get(bytes);
      if (instance == null) {
        instance = instantiate(code);
        KEPT.put(bytes, instance);
        if (KEPT.size() > MOST_KEPT) {
          KEPT.remove(KEPT.keySet().iterator().next());
        }
      }
      return type.cast(instance);
    }
  }

  private static Object instantiate(byte[] bytes) {
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(bytes, true)
          .lookupClass()
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The generated class cannot be loaded", e);
    }
  }
}

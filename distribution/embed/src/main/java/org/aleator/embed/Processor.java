package org.aleator.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Looks for the one instruction that the kernels cannot do without. */
final class Processor {
  private Processor() {}

  /** Only x86 processors may lack fused multiply-add, and only Linux tells it cheaply. */
  static void warnIfSlow() {
    if (!new File("/proc/cpuinfo").canRead()) {
      return;
    }
    String info;
    try (InputStream in = new FileInputStream("/proc/cpuinfo")) {
      info = new String(in.readNBytes(3000), UTF_8);
    } catch (IOException unreadable) {
      return;
    }
    if (info.contains(" sse2 ") && !info.contains(" fma ")) {
      System.getLogger("org.aleator")
          .log(
              System.Logger.Level.WARNING,
              "This processor has no fused multiply-add (FMA). Results are right, but may take a thousand times as long.");
    }
  }
}

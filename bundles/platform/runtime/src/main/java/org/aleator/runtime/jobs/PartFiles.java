package org.aleator.runtime.jobs;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files that output goes to until it is whole. Each is named for its process, so that a later
 * run can tell the remains of a killed one from the work of a live one.
 */
final class PartFiles {
  private static final Pattern NAME =
      Pattern.compile("\\.aleator-(?:(\\p{XDigit}+)-(\\d{1,18})-)?\\p{XDigit}+\\.part");

  /** How long a part may lie unchanged, if its process is one that cannot be seen from here. */
  private static final Duration PATIENCE = Duration.ofDays(1);

  /** Tells this machine or container from others that share a folder with it. */
  private static final String HOST = Integer.toHexString(host().hashCode());

  private PartFiles() {}

  private static String host() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname"))
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException notLinux) {
      return System.getenv("COMPUTERNAME") + System.getProperty("java.io.tmpdir");
    }
  }

  static Path next(Path folder) {
    return folder.resolve(
        ".aleator-"
            + HOST
            + "-"
            + ProcessHandle.current().pid()
            + "-"
            + Long.toHexString(ThreadLocalRandom.current().nextLong())
            + ".part");
  }

  /**
   * Removes what it can, and says whether that was all. What stays does no harm to the new file.
   */
  static boolean removeAbandoned(Path folder) {
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, PartFiles::isAbandoned)) {
      for (Path part : parts) {
        Files.deleteIfExists(part);
      }
      return true;
    } catch (IOException | DirectoryIteratorException e) {
      return false;
    }
  }

  private static boolean isAbandoned(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return false;
    }
    return HOST.equals(name.group(1))
        ? ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty()
        : file.toFile().lastModified() < System.currentTimeMillis() - PATIENCE.toMillis();
  }
}

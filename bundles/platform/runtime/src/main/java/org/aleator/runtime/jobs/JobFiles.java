package org.aleator.runtime.jobs;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aleator.api.CancelledException;
import org.aleator.api.InputException;
import org.aleator.api.Run;

/** The files that a job reads and writes. */
public final class JobFiles {
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final Map<String, String> digests = new TreeMap<>();
  private final Map<String, byte[]> contents = new HashMap<>();
  private final List<String> reserved = new ArrayList<>(0);
  private boolean keeping;

  JobFiles() {}

  /** Keeps what is read from now on, so that it can travel to a cluster. */
  public synchronized void keepContents() {
    keeping = true;
  }

  synchronized void provide(Map<String, byte[]> files) {
    contents.putAll(files);
  }

  synchronized Map<String, byte[]> contents() {
    return new HashMap<>(contents);
  }

  synchronized Map<String, String> digests() {
    return digests.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(digests));
  }

  private synchronized void record(String file, MessageDigest digest) {
    digests.put(file, "sha256:" + HexFormat.of().formatHex(digest.digest()));
  }

  synchronized InputStream open(String file) {
    reserved.forEach(output -> checkDistinct(output, file));
    try {
      if (!contents.containsKey(file) && (file.equals("-") || keeping || isPipe(path(file)))) {
        if (Files.isRegularFile(path(file)) && Files.size(path(file)) > LONGEST_ARRAY) {
          throw new InputException(
              file
                  + " is over 2 GB, which is the most that one input can be on a cluster. Keep only the columns and rows that are needed.");
        }
        contents.put(
            file, file.equals("-") ? System.in.readAllBytes() : Files.readAllBytes(path(file)));
      }
      byte[] kept = contents.get(file);
      if (kept == null && Files.isDirectory(path(file))) {
        throw new InputException(file + " is a folder, not a file.");
      }
      InputStream in =
          kept != null ? new ByteArrayInputStream(kept) : Files.newInputStream(path(file));
      return new DigestInputStream(in, MessageDigest.getInstance("SHA-256")) {
        private boolean closed;

        @Override
        public void close() throws IOException {
          if (!closed) {
            closed = true;
            transferTo(OutputStream.nullOutputStream());
            record(file, digest);
            super.close();
          }
        }
      };
    } catch (NoSuchFileException e) {
      throw new InputException(
          "The file " + file + " was not found." + neighbourHint(path(file)), e);
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new InputException("Cannot read " + file + ": " + reason(e), e);
    }
  }

  /** What can be read only once is kept, since a race or a nested command reads it again. */
  private static boolean isPipe(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  private static String neighbourHint(Path missing) {
    try (Stream<Path> siblings = Files.list(folderOf(missing))) {
      List<String> names =
          siblings.limit(2000).map(path -> String.valueOf(path.getFileName())).sorted().toList();
      String hint = InputException.hint(String.valueOf(missing.getFileName()), names);
      return hint.startsWith(" Did") ? hint : "";
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
  }

  /**
   * Checks a file that will be written at the end. Reading it from now on is refused, before any
   * work is done.
   */
  synchronized void reserve(String file) {
    checkWritable(file);
    reserved.add(file);
  }

  /** Refuses a file that could not be written, or that the job has read. */
  private synchronized void checkWritable(String file) {
    if (file.equals("-")) {
      return;
    }
    Path target = path(file);
    if (Files.isDirectory(target) || !Files.isDirectory(folderOf(target))) {
      throw new InputException(
          "Cannot write "
              + file
              + (Files.isDirectory(target) ? ": it is a folder." : ": its folder does not exist."));
    }
    digests.keySet().forEach(input -> checkDistinct(file, input));
  }

  private static void checkDistinct(String output, String input) {
    try {
      if (Files.isRegularFile(path(output))
          && Files.exists(path(input))
          && Files.isSameFile(path(output), path(input))) {
        throw new InputException(
            "Will not write over "
                + output
                + ", which is an input of this command. Choose another name.");
      }
    } catch (IOException e) {
      throw new InputException("Cannot write " + output + ": " + reason(e), e);
    }
  }

  void write(String file, Run.Content content) {
    checkWritable(file);
    try {
      if (file.equals("-")) {
        content.writeTo(new StandardOutput());
        System.out.flush();
      } else if (isPipe(path(file))) {
        writeTo(path(file), content);
      } else {
        replace(Files.exists(path(file)) ? path(file).toRealPath() : path(file), content);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("Cannot write " + file + ": " + reason(e), e);
    }
  }

  private static void replace(Path target, Run.Content content) throws IOException {
    PartFiles.removeAbandoned(folderOf(target));
    Path partial = PartFiles.next(folderOf(target));
    try {
      writeTo(partial, content);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void writeTo(Path path, Run.Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16)) {
      content.writeTo(out);
    }
  }

  private static Path folderOf(Path file) {
    Path absolute = file.toAbsolutePath();
    return Objects.requireNonNullElse(absolute.getParent(), absolute);
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + file + "\" is not a file's name: " + e.getReason() + ".", e);
    }
  }

  private static String reason(Exception e) {
    return e instanceof AccessDeniedException ? "permission denied." : e.getMessage() + ".";
  }

  /** Standard output, which unlike a print stream says when its reader has gone. */
  private static final class StandardOutput extends OutputStream {
    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
      System.out.write(bytes, from, count);
      if (System.out.checkError()) {
        throw new CancelledException("The reader of the output has closed it.");
      }
    }
  }
}

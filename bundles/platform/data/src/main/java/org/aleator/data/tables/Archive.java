package org.aleator.data.tables;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A zip archive, opened from a temporary copy. It cannot be read as a stream, since programs that
 * write one as a stream give its entries' sizes only in the directory at its end.
 */
final class Archive implements Closeable {
  private final String file;
  private final ZipFile zip;
  private final long size;

  /** What is done with an entry's contents. */
  interface Reading {
    void read(InputStream contents) throws IOException;
  }

  Archive(String file, InputStream in) throws IOException {
    this.file = file;
    Path copy = Files.createTempFile("aleator-", ".zip");
    try {
      try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
        this.size = in.transferTo(out);
      }
      this.zip =
          new ZipFile(
              copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1);
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  /** Reads the entry of this name, in any letter case, if there is one. */
  void read(String name, Reading reading) throws IOException {
    Optional<? extends ZipEntry> entry =
        zip.stream().filter(one -> one.getName().equalsIgnoreCase(name)).findFirst();
    if (entry.isEmpty()) {
      return;
    }
    try (CheckedInputStream checked =
        new CheckedInputStream(zip.getInputStream(entry.get()), new CRC32())) {
      InputStream guarded = new Unpacking(file, checked, () -> size);
      reading.read(
          new FilterInputStream(guarded) {
            @Override
            public void close() {}
          });
      guarded.transferTo(OutputStream.nullOutputStream());
      if (checked.getChecksum().getValue() != entry.get().getCrc()) {
        throw new IOException("the checksum of " + name + " is wrong");
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

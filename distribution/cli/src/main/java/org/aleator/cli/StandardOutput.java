package org.aleator.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why a write failed, which a print stream does not. */
final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private volatile @Nullable IOException failure;

  private StandardOutput() {}

  /** Puts one behind {@code System.out}. */
  static StandardOutput install() {
    StandardOutput output = new StandardOutput();
    String console =
        System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", ""));
    Charset charset =
        console.isEmpty() || !Charset.isSupported(console)
            ? Charset.defaultCharset()
            : Charset.forName(console);
    System.setOut(new PrintStream(new BufferedOutputStream(output), true, charset));
    return output;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    try {
      out.write(bytes, from, count);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /**
   * The exit status, given that of the work. A reader that closes its pipe, as head does, has had
   * all it wants; any other failure has lost the answer.
   */
  int checked(int status) {
    System.out.flush();
    IOException cause = failure;
    String reason = cause == null ? "" : String.valueOf(cause.getMessage());
    if (cause == null || reason.toLowerCase(Locale.ROOT).contains("pipe")) {
      return status;
    }
    System.err.println("Cannot write to standard output: " + reason + ".");
    return Math.max(1, status);
  }
}

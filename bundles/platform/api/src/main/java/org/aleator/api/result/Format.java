package org.aleator.api.result;

import java.io.IOException;
import java.io.OutputStream;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes any result. {@code --out} picks the format whose name is the file's extension. */
@ConsumerType
@Kind(name = "format", summary = "Writes a result as text or to a file", byDefault = "txt")
public interface Format {
  /** Writes a result's fields, or any part of them, and leaves the stream open. */
  void write(Fields fields, OutputStream out, Run run) throws IOException;

  /** Whether it writes the result's figure, and so can serve {@code --plot}. */
  default boolean isFigure() {
    return false;
  }
}

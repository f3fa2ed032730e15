package org.aleator.data.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;

/** The {@link TableReader#sample} of a format that the platform also writes. */
public final class SampleFile {
  private SampleFile() {}

  /** The sample table, as the named format writes it. */
  public static byte[] writtenAs(String format, Run run) throws IOException {
    Table table =
        Table.of(Column.ofText("name", "a", "b", "c"), Column.of("x", 1.5, -2, Double.NaN));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run.use(Format.class, format).write(Fields.of(table), out, run);
    return out.toByteArray();
  }
}

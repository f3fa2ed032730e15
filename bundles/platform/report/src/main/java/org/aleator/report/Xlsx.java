package org.aleator.report;

import java.io.IOException;
import java.io.OutputStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Format;
import org.aleator.api.result.Tables;
import org.osgi.service.component.annotations.Component;

/**
 * A result's main table as a workbook, with typed cells. It has a header, unless it is a bare
 * matrix.
 */
@Component
@Algorithm(name = "xlsx", summary = "The result's main table, as a workbook")
public final class Xlsx implements Format {
  @Override
  public void write(Fields fields, OutputStream out, Run run) throws IOException {
    Tables tables = fields.tables();
    SheetWriter.write(tables.get(tables.main()), !tables.isMatrix(tables.main()), out, run);
  }
}

package org.aleator.conformance.data;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.data.Table;
import org.aleator.api.data.TableReader;
import org.osgi.service.component.annotations.Component;

/** A reader gives the table of its sample, however the bytes arrive, and survives damage to it. */
@Component
@Algorithm(name = "reader", summary = "A known file, whole and damaged")
public final class ReaderChecks implements Conformance<TableReader> {
  private static final int CUTS = 8;

  @Override
  public Class<TableReader> kind() {
    return TableReader.class;
  }

  @Override
  public void check(TableReader reader, Checks checks) {
    checks.known("its sample", run -> requireSample(read(reader, sample(reader, run), run)));
    checks.known(
        "its sample, a byte at a time, as from a pipe",
        run -> requireSample(read(reader, new Trickle(sample(reader, run)), run)));
    checks.known("its sample, cut short", run -> readCutShort(reader, run));
    checks.deterministic("same bits", run -> read(reader, sample(reader, run), run));
    checks.refuses("an empty file", run -> read(reader, InputStream.nullInputStream(), run));
    checks.refuses(
        "a file of zero bytes", run -> read(reader, new ByteArrayInputStream(new byte[64]), run));
  }

  private static void requireSample(Table table) {
    Checks.require(table.names().equals(List.of("name", "x")), "the columns are " + table.names());
    Checks.require(
        table.column("x").isNumeric()
            && Arrays.equals(table.column("x").numbers(), new double[] {1.5, -2, Double.NaN}),
        "x is not 1.5, -2 and a missing value");
    Checks.require(
        IntStream.range(0, 3)
            .mapToObj(table.column("name")::cell)
            .toList()
            .equals(List.of("a", "b", "c")),
        "name is not a, b and c");
  }

  /** A part of a file may be a table or be refused. Any other exception fails the check. */
  private static void readCutShort(TableReader reader, Run run) {
    ByteArrayInputStream sample = sample(reader, run);
    byte[] whole = sample.readAllBytes();
    for (int k = 1; k < CUTS; k++) {
      Table part;
      try {
        part = read(reader, new ByteArrayInputStream(whole, 0, whole.length * k / CUTS), run);
      } catch (InputException refused) {
        continue;
      }
      Checks.require(part.rowCount() <= 3, "a part of the file has more rows than the whole");
    }
  }

  private static ByteArrayInputStream sample(TableReader reader, Run run) {
    try {
      return new ByteArrayInputStream(reader.sample(run));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Table read(TableReader reader, InputStream in, Run run) {
    try {
      return reader.read("sample", in, run);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("Cannot read the sample: " + e.getMessage(), e);
    }
  }

  private static final class Trickle extends FilterInputStream {
    Trickle(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      return in.read(into, from, Math.min(1, length));
    }

    @Override
    public int available() {
      return 0;
    }
  }
}

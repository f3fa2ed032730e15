package org.aleator.data.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.aleator.api.Algorithm;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.data.TableReader;
import org.aleator.data.values.DocumentReader;
import org.osgi.service.component.annotations.Component;

/** The forms of JSON that {@link JsonTable} knows. */
@Component(service = TableReader.class)
@Algorithm(name = "json", summary = "A saved result, JSON records, JSON Lines, or Stan's data")
public record JsonReader(ReadingOptions options) implements TableReader, ConfigurableReader {
  /** With the defaults. */
  public JsonReader() {
    this(new ReadingOptions());
  }

  @Override
  public TableReader with(ReadingOptions other) {
    return new JsonReader(other);
  }

  @Override
  public Table read(String file, InputStream in, Run run) throws IOException {
    Decoding.Text decoded = Decoding.open(file, new BufferedInputStream(in), options.encoding());
    return options.firstRows(
        new JsonTable(file, options.text(), run).of(DocumentReader.values(file, decoded.bytes())));
  }

  @Override
  public byte[] sample(Run run) {
    return """
        {"name": "a", "x": 1.5}
        {"name": "b", "x": -2}
        {"name": "c", "x": null}
        """
        .getBytes(UTF_8);
  }
}

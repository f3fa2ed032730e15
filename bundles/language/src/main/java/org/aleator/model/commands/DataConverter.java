package org.aleator.model.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.Converter;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.model.ModelData;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Tables;
import org.aleator.internal.HostRecords;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads the data of a model. */
@Component
@Algorithm(
    name = "model-data",
    summary = "A Stan JSON or R dump file, or a table whose columns are the variables")
public final class DataConverter implements Converter {
  private static final int OPENING_BYTES = 4096;

  @Override
  public Object convert(Object given, Run run) {
    if (given instanceof Table table) {
      return ModelData.of(table);
    }
    if (HostRecords.isHosts(given)) {
      // A program may also use the names that results would give the components, as y_obs for yObs.
      Map<String, @Nullable Object> values = HostRecords.components(given);
      values.values().removeIf(Objects::isNull);
      Fields.of(given).asMap().forEach(values::putIfAbsent);
      return ModelData.of(values);
    }
    if (given instanceof String file
        && DumpReader.OPENING.matcher(text(file, OPENING_BYTES, run)).lookingAt()) {
      return ModelData.of(DumpReader.read(file, text(file, Integer.MAX_VALUE, run)));
    }
    if (given instanceof Collection<?>
        || given.getClass().isArray()
        || (given instanceof String file && !isJson(file, run))) {
      return ModelData.of((Table) run.use(Converter.class, "table").convert(given, run));
    }
    Fields document = (Fields) run.use(Converter.class, "document").convert(given, run);
    return document.asMap().get("provenance") instanceof Fields
        ? ofResult(document)
        : new ModelData(document, Optional.empty());
  }

  /** A result's fields are variables, and so are the other columns of its main table. */
  private static ModelData ofResult(Fields result) {
    Tables tables = result.tables();
    if (tables.main().equals("fields")) {
      return new ModelData(result, Optional.empty());
    }
    Table main = tables.get(tables.main());
    List<String> others =
        main.names().stream().filter(name -> !result.asMap().containsKey(name)).toList();
    Optional<Table> table = others.isEmpty() ? Optional.empty() : Optional.of(main.select(others));
    Map<String, @Nullable Object> values = new LinkedHashMap<>(ModelData.of(main).values().asMap());
    values.putAll(result.asMap());
    return new ModelData(Fields.of(values), table);
  }

  private static boolean isJson(String file, Run run) {
    return file.toLowerCase(Locale.ROOT).endsWith(".json")
        || text(file, OPENING_BYTES, run).strip().startsWith("{");
  }

  private static String text(String file, int mostBytes, Run run) {
    try (InputStream in = run.open(file)) {
      return new String(in.readNBytes(mostBytes), UTF_8).replace("\ufeff", "");
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }
}

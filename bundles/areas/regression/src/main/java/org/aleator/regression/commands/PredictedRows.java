package org.aleator.regression.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Shown;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;
import org.aleator.regression.inference.WaldInference;
import org.jspecify.annotations.Nullable;

/**
 * Predictions. As fields they are a list for each column, with the prediction named estimate and
 * null where it is missing.
 */
public record PredictedRows(Table table) implements Shown, Tabulated {
  @Override
  public Object shown() {
    Map<String, List<@Nullable Double>> fields = new LinkedHashMap<>();
    for (Column column : table.columns().subList(1, table.columns().size())) {
      fields.put(
          fields.isEmpty() ? "estimate" : column.name(),
          Arrays.stream(column.numbers()).mapToObj(WaldInference::defined).toList());
    }
    return fields;
  }

  @Override
  public Tables tables() {
    return Tables.none().shown("rows", table).main("rows");
  }
}

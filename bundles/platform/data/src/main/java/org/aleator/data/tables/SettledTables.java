package org.aleator.data.tables;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.aleator.api.Run;
import org.aleator.api.data.Table;

/** Reads cells by the {@link Layout} that their evidence settles, and remembers that layout. */
public final class SettledTables {
  /** The layout behind each table that was read and is still in use. A table has no room for it. */
  private static final Map<Table, List<Setting>> LAYOUTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private SettledTables() {}

  /** The layout that a table was read by; none if it did not come straight from a file. */
  public static List<Setting> layoutOf(Table table) {
    return LAYOUTS.getOrDefault(table, List.of());
  }

  static Table read(CellSource source, ReadingOptions options, Run run) throws IOException {
    LayoutSurvey.Settled settled = new LayoutSurvey(source, options, run).settle();
    settled.layout().warnings().forEach(run::warn);
    Table table = settled.layout().read(settled.cells(), run);
    LAYOUTS.put(table, settled.layout().settings());
    return table;
  }
}

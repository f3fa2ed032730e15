package org.aleator.data.sql;

import org.aleator.api.Algorithm;
import org.aleator.api.ConvertedBy;
import org.aleator.api.Converter;
import org.aleator.api.Run;
import org.osgi.service.component.annotations.Component;

/** What stands for a table, before it is read: a file's name or a value in memory. */
@ConvertedBy("source")
public record TableSource(Object given) {
  /** Leaves the reading to the command, which may not want the table in memory. */
  @Component
  @Algorithm(name = "source", summary = "A table that the command reads itself")
  public static final class Unread implements Converter {
    @Override
    public Object convert(Object given, Run run) {
      return new TableSource(given);
    }
  }
}

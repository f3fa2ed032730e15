package org.aleator.data.tables;

import org.aleator.api.data.TableReader;

/** A reader that follows the options that every command with a table has. */
public interface ConfigurableReader {
  /** This reader with those options. */
  TableReader with(ReadingOptions options);
}

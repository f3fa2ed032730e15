package org.aleator.bootstrap.answers;

import org.aleator.api.bootstrap.BlockLength;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/**
 * The answer of {@code bootstrap:block-length}.
 *
 * @param value the best length of fixed blocks
 * @param block that length, rounded up
 * @param stationary the best mean length for the stationary scheme
 * @param rows the length of the series
 */
public record BlockLengthReport(double value, int block, double stationary, int rows)
    implements Tabulated {
  /** Of the length that a rule chose. */
  public static BlockLengthReport of(double length, int rows) {
    return new BlockLengthReport(
        length, (int) Math.ceil(length), BlockLength.stationary(length), rows);
  }

  @Override
  public Tables tables() {
    return Tables.none();
  }
}

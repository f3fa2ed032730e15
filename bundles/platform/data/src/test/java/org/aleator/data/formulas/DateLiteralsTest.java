package org.aleator.data.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.junit.jupiter.api.Test;

class DateLiteralsTest {
  private static final Table TABLE = Table.of(Column.ofDates("day", 0), Column.of("x", 1));

  @Test
  void aDateBesideAColumnOfDatesIsItsDaysSince1970() {
    assertThat(DateLiterals.asDays("day >= 2024-02-01", TABLE)).isEqualTo("day >= (19754.0)");
    assertThat(DateLiterals.asDays("x >= 2024-2-1", TABLE)).isEqualTo("x >= 2024-2-1");
    assertThatThrownBy(() -> DateLiterals.asDays("day < 01/02/2024", TABLE))
        .hasMessageContaining("2024-02-01");
  }
}

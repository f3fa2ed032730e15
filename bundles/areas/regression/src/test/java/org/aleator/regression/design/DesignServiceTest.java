package org.aleator.regression.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.Factor;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.result.Fields;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;

/** The design as an outside author meets it. */
class DesignServiceTest {
  private static final Table DATA =
      Table.of(
          Column.of("y", 1, 2, 3, 4, 5),
          Column.of("x", 1, 2, 6, Double.NaN, 3),
          Column.ofText("g", "b", "a", "c", "a", "a"));

  @Test
  void aSavedRecipeMakesTheSameColumnsFromANewRow() {
    Design design =
        Testbed.run(
                run ->
                    run.use(DesignBuilder.class)
                        .build(
                            ModelSpecification.of(DATA, "y ~ I(x - mean(x)) * g"), List.of(), run))
            .answer();
    assertThat(design.omitted()).isEqualTo(1);
    assertThat(design.x().names())
        .containsExactly(
            "(Intercept)", "I(x - mean(x))", "gb", "gc", "I(x - mean(x)):gb", "I(x - mean(x)):gc");
    DesignRecipe saved =
        Testbed.run(run -> run.use(DesignBuilder.class).read(Fields.of(design.recipe()), run))
            .answer();
    assertThat(saved.columns(Map.of("x", 10, "g", "c"))).containsExactly(1, 7, 0, 1, 0, 7);
  }

  @Test
  void aFactorHasTheCombinationsThatOccur() {
    Factor factor =
        Testbed.run(run -> run.use(DesignBuilder.class).factor(DATA, "g:x", run)).answer();
    assertThat(factor.levels()).containsExactly("a:2", "a:3", "b:1", "c:6");
    assertThat(factor.codes()).containsExactly(2, 0, 3, -1, 1);
  }
}

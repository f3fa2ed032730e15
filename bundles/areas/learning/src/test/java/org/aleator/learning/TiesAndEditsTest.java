package org.aleator.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.testing.Testbed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ties, close values, and saved rules that were edited. */
class TiesAndEditsTest {
  private static Column column(String name, int rows, IntToDoubleFunction value) {
    return Column.of(name, IntStream.range(0, rows).mapToDouble(value).toArray());
  }

  /** The first rows at each x are those of its minority. */
  @Test
  void rowsAtOneDistanceShareTheVotes() {
    Table data =
        Table.of(column("x", 60, i -> i % 2), column("c", 60, i -> i < 20 ? 1 - i % 2 : i % 2));
    Result<?> fit =
        Testbed.call(
            "learning:classify --label c --data",
            data,
            "--newdata",
            Table.of(Column.of("x", 0, 1)));
    assertThat(fit.fields().get("predicted", "estimate")).isEqualTo(List.of("0", "1"));
  }

  /** Two scaled columns have the loadings 1 / sqrt(2), whatever the data. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void roundingDoesNotTurnAComponent(long seed) {
    Random random = new Random(seed);
    Table data =
        Table.of(
            column("a", 20, i -> random.nextGaussian()),
            column("b", 20, i -> random.nextGaussian()));
    Fields fit = Testbed.call("learning:pca --scale --data", data).fields();
    assertThat(
            new double[] {fit.number("loadings", "PC1", "a"), fit.number("loadings", "PC2", "a")})
        .containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(0.5)}, within(1e-12));
  }

  /** The angles -d and d have the variance d^2 / 2 and the concentration 1 / d^2. */
  @Test
  void closeAnglesKeepTheirSpread() {
    Result<?> close = Testbed.call("learning:circular --angles [-1e-8,1e-8]");
    assertThat(close.number("variance") / 5e-17).isCloseTo(1, within(1e-9));
    assertThat(close.number("kappa") / 1e16).isCloseTo(1, within(1e-9));
  }

  /** A coin with the bias d is 2 d^2 from a fair one. */
  @Test
  void closeLawsKeepTheirDivergence() {
    double d = 0x1p-30;
    assertThat(
            Testbed.call(
                        "learning:distance --method kl --b [0.5,0.5] --a",
                        new double[] {0.5 + d, 0.5 - d})
                    .number("value")
                / (2 * d * d))
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"knn", "gaussian", "bayes", "adaboost", "kernel"})
  void anEditedRuleIsRefused(String method) {
    Table data =
        Table.of(
            column("a", 30, Math::sin),
            column("b", 30, i -> Math.cos(i * i)),
            column("c", 30, i -> i % 2));
    Fields fit =
        Testbed.call("learning:classify --label c --method " + method + " --data", data).fields();
    List<Object> models = edits(fit.get("model"), array -> new double[0]).toList();
    assertThat(models).hasSizeGreaterThan(3);
    for (Object model : models) {
      assertThatThrownBy(
              () ->
                  Testbed.call(
                      "learning:predict --fit",
                      Fields.of(Map.of("model", model)),
                      "--newdata",
                      data))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("damaged");
    }
  }

  /** Each copy of a value in which one array of numbers, at any depth, has been changed. */
  private static Stream<Object> edits(Object value, UnaryOperator<double[]> change) {
    if (value instanceof double[] array && array.length > 0) {
      return Stream.of(change.apply(array));
    }
    if (!(value instanceof Fields fields)) {
      return Stream.empty();
    }
    return fields.asMap().entrySet().stream()
        .flatMap(
            field ->
                edits(field.getValue(), change)
                    .map(
                        edited -> {
                          Map<String, Object> copy = new LinkedHashMap<>(fields.asMap());
                          copy.put(field.getKey(), edited);
                          return copy;
                        }));
  }
}

package org.aleator.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.platform.Description;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.embed.Aleator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * No fit depends on units, origin or row order, a weight repeats its row, and a saved fit predicts
 * as a new one does. The fits come from the catalogue: the example of each regression and learning
 * command, with each choice of each of its options. So a new command or method is covered as it is.
 */
class FitInvarianceIT {
  private static final String CARS = "examples/data/cars.csv";

  /**
   * What an example lacks for a fair comparison, such as a lambda that no random fold chooses, or
   * for a quick one.
   */
  private static final Map<String, String> SETTINGS =
      Map.ofEntries(
          Map.entry("regression:penalized.*", "--lambda 0.05"),
          Map.entry("regression:path.*", "--at 2"),
          Map.entry("regression:robust.* least-median", "--samples 50"),
          Map.entry("regression:robust.* sgd", "--epochs 300"),
          Map.entry("regression:subset.* search", "--formula 'mpg ~ weight + years'"),
          Map.entry("learning:classify.*", "--folds 2"),
          Map.entry("learning:density.*", "--columns weight"),
          Map.entry("learning:cluster.* nearest-neighbor", "--threshold 0.6"),
          Map.entry(".*--family binomial", "--formula 'failed ~ weight + origin'"),
          Map.entry(".*--family (gamma|inverse-gaussian)", "--formula 'years ~ weight + origin'"),
          Map.entry(
              "regression:penalized.*--family poisson", "--formula 'faults ~ weight + origin'"),
          Map.entry(".*--family quasi-binomial", "--formula 'failed ~ weight + origin'"),
          Map.entry(
              "regression:glm.*--family negative-binomial",
              "--formula 'floor(years) ~ weight + origin'"),
          Map.entry("regression:(ols|glm) --se cluster", "--group faults"),
          Map.entry("regression:mixed.*", "--formula 'mpg ~ weight + (1 | origin)'"),
          Map.entry(
              "regression:mixed.*--family binomial", "--formula 'failed ~ weight + (1 | origin)'"),
          Map.entry(
              "regression:mixed.*--family poisson",
              "--formula 'floor(years) ~ weight + (1 | faults)'"),
          Map.entry(
              "regression:mixed.*--link (logit|probit|cloglog|cauchit)",
              "--family binomial --formula 'failed ~ weight + (1 | origin)'"),
          Map.entry(
              "regression:mixed.*--link (log|sqrt|identity)",
              "--family poisson --formula 'floor(years) ~ weight + (1 | faults)'"),
          Map.entry(
              "regression:glm.*--link (logit|probit|cloglog|cauchit)",
              "--family binomial --formula 'failed ~ weight'"));

  private enum Change {
    RESCALE,
    SHIFT,
    PERMUTE,
    REPEAT,
    SAVE
  }

  /** Fits, by a pattern of their command and choice, that a change alters by definition. */
  private record Dependence(String fits, Set<Change> changes, String reason) {}

  private static final List<Dependence> BY_DEFINITION =
      List.of(
          new Dependence(
              "regression:nls.*",
              Set.of(Change.RESCALE, Change.SHIFT),
              "the formula and its start are in the data's units"),
          new Dependence(
              "regression:robust.*",
              Set.of(Change.REPEAT),
              "its weights are precisions, which scale the residuals"),
          new Dependence(
              "regression:mixed.*",
              Set.of(Change.REPEAT),
              "with normal errors its weights are precisions"),
          new Dependence(
              "regression:(ols|glm) --se (hc.|cluster)",
              Set.of(Change.REPEAT),
              "a sandwich takes each row as one observation"),
          new Dependence(
              "regression:(ols|glm) --se newey-west",
              Set.of(Change.REPEAT, Change.PERMUTE),
              "it takes the rows as a series"),
          new Dependence(
              "regression:robust.* sgd",
              Set.of(Change.PERMUTE),
              "it visits the rows in a random order"),
          new Dependence(
              "regression:robust.* least-median",
              Set.of(Change.PERMUTE),
              "it samples sets of rows"),
          new Dependence(
              "regression:(smooth|additive|ace).* whittaker",
              Set.of(Change.PERMUTE),
              "it takes tied rows as a series, in their order"),
          new Dependence(
              "learning:density.* parametric --family (lognormal|exponential)",
              Set.of(Change.SHIFT),
              "these laws begin at zero"),
          new Dependence(
              "learning:classify.*(knn|kernel|nearest-neighbor)",
              Set.of(Change.RESCALE),
              "Euclidean distance weighs the columns by their units"));

  private static Platform platform;
  private static Table cars;

  @BeforeAll
  static void start() {
    platform = Aleator.start();
    Table read = platform.call("data:read", Arguments.of("data", CARS)).table("table");
    // Multiples of a power of two keep every digit when they are shifted.
    cars = read.with(changed(read, x -> Math.rint(x * 1024) / 1024));
  }

  @AfterAll
  static void stop() {
    platform.close();
  }

  private static Column changed(Table table, DoubleUnaryOperator change) {
    return Column.of(
        "weight", Arrays.stream(table.column("weight").numbers()).map(change).toArray());
  }

  @TestFactory
  Stream<DynamicTest> everyFitIsInvariant(@TempDir Path folder) {
    return platform.commands().stream()
        .filter(command -> command.matches("(regression|learning):.*"))
        .filter(command -> options(command).keySet().containsAll(Set.of("--data", "--newdata")))
        .flatMap(FitInvarianceIT::variants)
        .map(variant -> DynamicTest.dynamicTest(variant, () -> check(variant, folder)));
  }

  private static Map<String, Description.Entry> options(String command) {
    return platform.describe(command).options();
  }

  /**
   * The command alone, and with each choice. The option of an algorithm comes with that algorithm.
   */
  private static Stream<String> variants(String command) {
    List<String> all = new ArrayList<>(List.of(command));
    Map<String, Description.Entry> own = new LinkedHashMap<>(options(command));
    own.keySet().removeAll(options("data:summary").keySet());
    own.forEach(
        (name, option) -> {
          String owner =
              option.algorithms().isEmpty() ? "" : " --method " + option.algorithms().get(0);
          option.choices().stream()
              .filter(choice -> !option.byDefault().equals(Optional.of(choice)))
              .forEach(choice -> all.add(command + owner + " " + name + " " + choice));
        });
    return all.stream();
  }

  private static void check(String variant, Path folder) {
    Map<String, Object> fit = arguments(variant);
    Result<?> plain;
    try {
      plain = call(variant, fit, cars, cars);
    } catch (InputException unsuited) {
      assertThat(variant)
          .as("Add to SETTINGS what this needs: %s", unsuited.getMessage())
          .matches(
              "regression:(penalized|mixed) --(family (gamma|quasi.*|inverse-gaussian|negative-binomial)|link inverse.*)");
      return;
    }
    double[] expected = answers(plain, 1);
    for (Change change : Change.values()) {
      if (BY_DEFINITION.stream()
          .noneMatch(known -> known.changes().contains(change) && variant.matches(known.fits()))) {
        assertThat(after(change, variant, fit, folder).orElse(expected))
            .as("%s after %s", variant, change)
            .containsExactly(
                expected,
                within(1e-5 * Arrays.stream(expected).map(Math::abs).max().orElseThrow()));
      }
    }
  }

  /** The answers for the same rows after a change, unless the command has no such thing. */
  private static Optional<double[]> after(
      Change change, String variant, Map<String, Object> fit, Path folder) {
    int n = cars.rowCount();
    return switch (change) {
      case RESCALE, SHIFT -> {
        double unit = change == Change.RESCALE ? 3e7 : 1;
        Table moved =
            cars.with(changed(cars, x -> change == Change.RESCALE ? x * unit : x + 1.7e9));
        yield Optional.of(answers(call(variant, fit, moved, moved), unit));
      }
      case PERMUTE ->
          Optional.of(
              answers(
                  call(
                      variant,
                      fit,
                      cars.rows(IntStream.range(0, n).map(i -> (7 * i + 3) % n).toArray()),
                      cars),
                  1));
      case REPEAT -> {
        if (!options(command(variant)).containsKey("--weights")) {
          yield Optional.empty();
        }
        // Each row has up to three copies, whose weights add up to 1.
        int[] rows =
            IntStream.range(0, n)
                .flatMap(i -> IntStream.generate(() -> i).limit(1 + i % 3))
                .toArray();
        Table repeated =
            cars.rows(rows)
                .with(
                    Column.of(
                        "share",
                        Arrays.stream(rows).mapToDouble(i -> 1.0 / (1 + i % 3)).toArray()));
        yield Optional.of(
            answers(call(variant, with(fit, "--weights", "share"), repeated, cars), 1));
      }
      case SAVE -> {
        String file = folder.resolve("fit.json").toString();
        Result<?> saved = call(variant, with(fit, "--out", file), cars, cars);
        String predict = variant.substring(0, variant.indexOf(':')) + ":predict";
        yield Optional.of(saved)
            .filter(result -> result.fields().asMap().containsKey("model"))
            .map(
                result ->
                    answers(
                        platform.call(
                            Settings.seeded(1), List.of(predict, "--fit", file, "--newdata", cars)),
                        1));
      }
    };
  }

  private static Map<String, Object> with(Map<String, Object> fit, String option, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(fit);
    more.put(option, value);
    return more;
  }

  private static String command(String variant) {
    return Arguments.words(variant).get(0);
  }

  /** The example's options, under those of the settings and of the variant. */
  private static Map<String, Object> arguments(String variant) {
    List<String> words =
        new ArrayList<>(Arguments.words(platform.describe(command(variant)).example()));
    new TreeMap<>(SETTINGS)
        .forEach(
            (fits, more) ->
                words.addAll(variant.matches(fits) ? Arguments.words(more) : List.of()));
    words.addAll(Arguments.words(variant.substring(command(variant).length())));
    Map<String, Object> fit = new LinkedHashMap<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith("--")) {
        fit.put(
            words.get(i),
            i + 1 == words.size() || words.get(i + 1).startsWith("--") ? "true" : words.get(i + 1));
      }
    }
    // The example's method may have options that this one lacks.
    Map<String, Description.Entry> known = options(command(variant));
    fit.keySet()
        .removeIf(
            name ->
                name.equals("--at") && command(variant).equals("learning:density")
                    || (known.containsKey(name)
                        && !known.get(name).algorithms().isEmpty()
                        && variant.matches(".* --(method|smoother) .*")
                        && known.get(name).algorithms().stream()
                            .noneMatch(algorithm -> variant.contains(" " + algorithm))
                        && !variant.matches("regression:additive --method .*")));
    return fit;
  }

  private static Result<?> call(
      String variant, Map<String, Object> fit, Table data, Table newdata) {
    List<Object> words = new ArrayList<>(List.of(command(variant)));
    with(with(fit, "--data", data), "--newdata", newdata)
        .forEach((name, value) -> words.addAll(List.of(name, value)));
    Result<?> result = platform.call(Settings.seeded(1), words);
    assertThat(result.status()).as("%s: %s", variant, result.warnings()).isEqualTo(Status.OK);
    return result;
  }

  /**
   * What a result says of each new row. Classes count in order of appearance, since clusters have
   * no names, and the first score on an axis is positive, since an axis has no direction.
   */
  private static double[] answers(Result<?> result, double unit) {
    if (!result.tables().names().contains("rows")) {
      return Arrays.stream(result.table("curve").column("density").numbers())
          .map(f -> f * unit)
          .toArray();
    }
    Column first = result.table("rows").columns().get(1);
    if (first.isNumeric()) {
      double sign = first.name().equals("prediction") ? 1 : Math.signum(first.numbers()[0]);
      return Arrays.stream(first.numbers()).map(x -> sign * x).toArray();
    }
    List<String> classes = IntStream.range(0, first.size()).mapToObj(first::cell).toList();
    return classes.stream().mapToDouble(classes::indexOf).toArray();
  }
}

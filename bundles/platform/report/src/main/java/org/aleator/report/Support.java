package org.aleator.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;

/** Rounds estimates, for reading, to the place of the third digit of their standard errors. */
final class Support {
  private static final List<String> ERRORS = List.of("se", "mcse");
  private static final Set<String> ESTIMATES =
      Set.of("estimate", "se", "mcse", "bias", "corrected", "interval", "intervals");

  /** Beside a Monte Carlo error of a mean, the other summaries of the draws are no more exact. */
  private static final Pattern OF_DRAWS = Pattern.compile("mean|sd|median|q[\\d._]+|quantiles");

  private Support() {}

  /** The fields, with every estimate that has an error beside it rounded, at any depth. */
  static Map<String, @Nullable Object> rounded(Map<String, @Nullable Object> fields) {
    Object error =
        ERRORS.stream().map(fields::get).filter(Objects::nonNull).findFirst().orElse(null);
    Map<String, @Nullable Object> rounded = new LinkedHashMap<>();
    fields.forEach(
        (name, value) ->
            rounded.put(
                name,
                error != null
                        && (ESTIMATES.contains(name)
                            || (fields.containsKey("mcse") && OF_DRAWS.matcher(name).matches()))
                    ? to(value, error)
                    : value instanceof Fields inner ? Fields.of(rounded(inner.asMap())) : value));
    return rounded;
  }

  /** The error is one number, or one for each name. */
  private static @Nullable Object to(@Nullable Object value, @Nullable Object error) {
    if (value instanceof Fields named) {
      Map<String, @Nullable Object> rounded = new LinkedHashMap<>();
      named
          .asMap()
          .forEach(
              (name, inner) ->
                  rounded.put(
                      name,
                      to(
                          inner,
                          error instanceof Fields errors
                              ? errors.asMap().getOrDefault(name, errors)
                              : error)));
      return Fields.of(rounded);
    }
    if (!(error instanceof Double size && size > 0 && Double.isFinite(size))) {
      return value;
    }
    int places = 2 - (int) Math.floor(Math.log10(size));
    DoubleUnaryOperator round =
        x ->
            Double.isFinite(x)
                ? BigDecimal.valueOf(x).setScale(places, RoundingMode.HALF_EVEN).doubleValue()
                : x;
    return value instanceof Double x
        ? (Object) round.applyAsDouble(x)
        : value instanceof double[] all ? Arrays.stream(all).map(round).toArray() : value;
  }
}

package org.aleator.montecarlo.finance;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.montecarlo.OptionContract;

/** The built-in payoffs, each with the summaries of a path that it reads beside the last price. */
public enum PayoffType {
  EUROPEAN,
  ASIAN,
  GEOMETRIC_ASIAN,
  BARRIER,
  LOOKBACK,
  COMPOUND;

  /** Its name in an {@link OptionContract}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static PayoffType labelled(String label) {
    return Arrays.stream(values())
        .filter(one -> one.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "type of option",
                    label,
                    Arrays.stream(values()).map(PayoffType::label).toList()));
  }

  Set<String> summaries() {
    return switch (this) {
      case ASIAN -> Set.of("average");
      case BARRIER, LOOKBACK -> Set.of("minimum");
      case GEOMETRIC_ASIAN -> Set.of("geometric");
      case EUROPEAN, COMPOUND -> Set.of();
    };
  }
}

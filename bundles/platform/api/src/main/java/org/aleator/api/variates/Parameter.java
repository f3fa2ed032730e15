package org.aleator.api.variates;

import java.util.List;
import java.util.stream.Collectors;
import org.aleator.api.InputException;

/** A parameter of a {@link Family}, and the values that it may take. */
public record Parameter(String name, Domain domain) {
  /** A set of finite values. */
  public enum Domain {
    /** Any finite number. */
    REAL("finite"),
    /** Above 0. */
    POSITIVE("positive and finite"),
    /** 0 or above. */
    NON_NEGATIVE("0 or positive, and finite"),
    /** From 0 to 1. */
    PROBABILITY("between 0 and 1"),
    /** 0, 1, 2 and so on. */
    COUNT("a whole number, 0 or more");

    private final String words;

    Domain(String words) {
      this.words = words;
    }

    /** Whether the value is in the set. */
    public boolean contains(double value) {
      return Double.isFinite(value)
          && switch (this) {
            case REAL -> true;
            case POSITIVE -> value > 0;
            case NON_NEGATIVE -> value >= 0;
            case PROBABILITY -> value >= 0 && value <= 1;
            case COUNT -> value >= 0 && value == Math.rint(value);
          };
    }
  }

  /** Refuses values of the wrong number, or outside their domains. */
  public static void check(String family, List<Parameter> parameters, double... values) {
    if (values.length != parameters.size()) {
      throw new InputException(
          signature(family, parameters)
              + " takes "
              + parameters.size()
              + " parameters, not "
              + values.length
              + ".");
    }
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters.get(i);
      if (!parameter.domain.contains(values[i])) {
        throw new InputException(
            signature(family, parameters)
                + ": "
                + parameter.name
                + " must be "
                + parameter.domain.words
                + ", not "
                + values[i]
                + ".");
      }
    }
  }

  /** The family with its parameters' names, as in {@code normal(mean, sd)}. */
  public static String signature(String family, List<Parameter> parameters) {
    return parameters.stream()
        .map(Parameter::name)
        .collect(Collectors.joining(", ", family + "(", ")"));
  }
}

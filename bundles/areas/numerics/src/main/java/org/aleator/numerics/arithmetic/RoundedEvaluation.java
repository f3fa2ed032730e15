package org.aleator.numerics.arithmetic;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.NumberSystem;
import org.aleator.api.model.Scope;

/**
 * One evaluation of a formula, in which each input and each operation's result is stored by a given
 * rule.
 */
final class RoundedEvaluation implements NumberSystem<BigDecimal> {
  private final Map<String, Double> names;
  private final UnaryOperator<BigDecimal> store;
  private final BiFunction<String, BigDecimal, BigDecimal> input;
  private final Run run;
  private final Set<String> inDoubles = new TreeSet<>();
  private int numbers;

  /**
   * The input function sees each named value under its name, and the k-th number of the text under
   * k.
   */
  RoundedEvaluation(
      Map<String, Double> names,
      UnaryOperator<BigDecimal> store,
      BiFunction<String, BigDecimal, BigDecimal> input,
      Run run) {
    this.names = names;
    this.store = store;
    this.input = input;
    this.run = run;
  }

  @Override
  public BigDecimal number(double value) {
    return store.apply(input.apply(Integer.toString(numbers++), LongDecimals.typed(value)));
  }

  @Override
  public BigDecimal name(String name) {
    Double value = names.get(name);
    if (value != null) {
      return store.apply(input.apply(name, LongDecimals.typed(value)));
    }
    if (name.equals("pi") || name.equals("e")) {
      return apply(name, List.of());
    }
    throw new InputException(
        "\"" + name + "\" needs a finite value. Give it as --at " + name + "=1.");
  }

  @Override
  public BigDecimal apply(String function, List<BigDecimal> operands) {
    run.checkpoint();
    if (operands.isEmpty() && (function.equals("pi") || function.equals("e"))) {
      return store.apply(
          function.equals("pi") ? LongDecimals.PI : LongDecimals.exp(BigDecimal.ONE));
    }
    return store.apply(
        LongDecimals.apply(function, operands).orElseGet(() -> byLanguage(function, operands)));
  }

  private BigDecimal byLanguage(String function, List<BigDecimal> operands) {
    if (!Character.isLetter(function.charAt(0))) {
      throw new InputException(
          "The operator "
              + function
              + " cannot be used here. Use + - * / ^ and functions of numbers.");
    }
    inDoubles.add(function);
    String call =
        operands.stream()
            .map(x -> Double.toString(x.doubleValue()).replace("Infinity", "inf"))
            .collect(Collectors.joining(",", function + "(", ")"));
    double value = run.use(Language.class).formula(call, Scope.empty(), run).evaluate()[0];
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(call + " is " + value);
    }
    return new BigDecimal(value);
  }

  /** The functions that were found only to double precision. */
  Set<String> inDoubles() {
    return inDoubles;
  }

  /** How many numbers the text has. */
  int numbers() {
    return numbers;
  }
}

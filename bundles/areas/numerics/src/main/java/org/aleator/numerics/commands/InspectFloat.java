package org.aleator.numerics.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.numerics.arithmetic.FiniteArithmetic;
import org.aleator.numerics.arithmetic.FloatingPoint;
import org.aleator.numerics.arithmetic.RoundedValue;
import org.osgi.service.component.annotations.Component;

/** The constants of double precision, the parts of a double, or a formula in other arithmetic. */
@Component
@Command(
    name = "numerics:float",
    summary =
        "Show a double's parts and the machine's constants, or evaluate a formula in t-digit arithmetic",
    example = "--f '(1 - cos(x)) / x^2' --at x=0.01 --digits 5",
    parts = "machine")
public final class InspectFloat implements Operation<InspectFloat.Options> {
  public record Options(
      @Option(value = "A number to take apart", infinite = true) Optional<Double> x,
      @Option("A formula to evaluate, rounding every number and operation") Optional<String> f,
      @Option(value = "The values of its variables, as x=1,y=2", usedWith = "f") Optional<Point> at,
      @Option(value = "Constants, as a=1,b=2", usedWith = "f") Scope let,
      @Option(value = "The digits kept; without it, the 53 bits of a double", min = 1)
          Optional<Integer> digits,
      @Option(value = "The base of --digits; 10 unless given", min = 2, max = 1024)
          Optional<Integer> base,
      @Option("How to drop digits; round with --digits, and even without")
          Optional<FiniteArithmetic.Rounding> rounding) {}

  @Override
  public FloatingPoint run(Options options, Run run) {
    if (options.digits().isEmpty() && options.base().isPresent()) {
      throw new InputException("--base needs --digits.");
    }
    if (options.x().isPresent() && options.f().isPresent()) {
      throw new InputException(
          "Give either --x or --f. The variables of a formula go in --at, as x=1.");
    }
    if (options.f().isEmpty() && options.digits().isEmpty() && options.rounding().isEmpty()) {
      return options.x().isPresent()
          ? FloatingPoint.anatomy(options.x().get())
          : FloatingPoint.DOUBLE;
    }
    FiniteArithmetic machine =
        options
            .digits()
            .map(
                t ->
                    new FiniteArithmetic(
                        options.base().orElse(10),
                        t,
                        options.rounding().orElse(FiniteArithmetic.Rounding.ROUND)))
            .orElseGet(
                () ->
                    new FiniteArithmetic(
                        2, 53, options.rounding().orElse(FiniteArithmetic.Rounding.EVEN)));
    String text =
        options
            .f()
            .or(() -> options.x().map(x -> Double.toString(x)))
            .orElseThrow(
                () ->
                    new InputException("Give the formula to evaluate as --f, or a number as --x."));
    Map<String, Double> names = new LinkedHashMap<>();
    options
        .let()
        .constants()
        .forEach(
            (name, value) -> {
              if (value instanceof Double number) {
                names.put(name, number);
              }
            });
    options
        .at()
        .ifPresent(point -> point.names().forEach(name -> names.put(name, point.get(name))));
    List<String> variables =
        options.at().map(Point::names).orElseGet(() -> List.copyOf(names.keySet()));
    return RoundedValue.of(
        run.use(Language.class).formula(text, options.let(), run), names, variables, machine, run);
  }
}

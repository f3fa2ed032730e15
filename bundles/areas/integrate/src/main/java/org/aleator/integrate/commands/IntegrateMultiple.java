package org.aleator.integrate.commands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.integrate.Cubature;
import org.aleator.api.integrate.MultipleIntegral;
import org.aleator.api.model.Formula;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.integrate.answers.IntegralReport;
import org.osgi.service.component.annotations.Component;

/** Integrates a formula of several variables. */
@Component
@Command(
    name = "integrate:cubature",
    summary = "Integrate a formula of several variables",
    example = "--f 'x * y' --lower x=0,y=0 --upper x=1,y=1-x",
    parts = {"fields", "estimates"})
public final class IntegrateMultiple implements Operation<IntegrateMultiple.Options> {
  public record Options(
      @Option("The integrand") String f,
      @Option(
              "The lower limits, outermost first, as x=0,y=-x; or one for all; or a list in alphabetical order")
          String lower,
      @Option("The upper limits, likewise") String upper,
      @Option("The method") Cubature method,
      @Option("Constants, as a=1,b=2") Scope let) {}

  @Override
  public IntegralReport run(Options options, Run run) {
    Formula f = run.use(Language.class).formula(options.f(), options.let(), run);
    List<String> limited =
        Stream.of(options.lower(), options.upper())
            .flatMap(limits -> Limits.named(limits).keySet().stream())
            .toList();
    List<String> names =
        Stream.concat(limited.stream(), f.variables(limited).stream().sorted()).distinct().toList();
    MultipleIntegral integral =
        new MultipleIntegral(
            f.function(names),
            limits("--lower", options.lower(), names, options.let(), run),
            limits("--upper", options.upper(), names, options.let(), run));
    return new IntegralReport(options.method().integrate(integral, run));
  }

  private static List<MultivariateFunction> limits(
      String option, String given, List<String> names, Scope constants, Run run) {
    List<MultivariateFunction> limits = new ArrayList<>();
    for (String text : Limits.of(option, given, names, "")) {
      Formula limit = run.use(Language.class).formula(text, constants, run);
      if (!Collections.disjoint(limit.variables(), names.subList(limits.size(), names.size()))) {
        throw new InputException(
            "The limit "
                + text
                + " of "
                + names.get(limits.size())
                + " may use only the variables outside it. The order, outermost first, is "
                + names
                + ".");
      }
      limits.add(limit.function(names));
    }
    return limits;
  }
}

package org.aleator.model.frontend.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.model.Scope;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.VectorDistribution;

/** Sampling statements in bulk: each variable is drawn for all the points before the next. */
final class CompiledDraws implements JointDraw {
  /** A variable that is a formula of the earlier ones. */
  private static final Pattern DERIVED =
      Pattern.compile("\\s*([A-Za-z_][\\w.]*)\\s*=(?!=)(.*?);?\\s*", Pattern.DOTALL);

  private final List<String> variables = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private interface Step {
    /** Fills in its own variables, given the earlier ones. */
    void draw(RandomStream stream, double[][] all, int count);
  }

  CompiledDraws(List<String> statements, Language language, Scope scope, Run run) {
    for (String text : statements) {
      Matcher derived = DERIVED.matcher(text);
      if (derived.matches()) {
        MultivariateFunction formula =
            language.formula(derived.group(2), scope, run).function(List.copyOf(variables));
        int place = variables.size();
        steps.add(
            (stream, all, count) -> formula.values(Arrays.copyOf(all, place), all[place], count));
        variables.add(fresh(derived.group(1)));
        continue;
      }
      SamplingStatement statement = language.statement(text, scope, run);
      String name = fresh(statement.variable());
      if (run.has(Family.class, statement.family())) {
        steps.add(step(statement, run.use(Family.class, statement.family())));
        variables.add(name);
      } else {
        add(name, LawConverter.law(statement.family(), statement.arguments(), run));
      }
    }
  }

  private String fresh(String name) {
    if (variables.contains(name) || variables.contains(name + "[1]")) {
      throw new InputException("The variable " + name + " is drawn twice.");
    }
    return name;
  }

  /** A law with constant parameters. A vector x is drawn as x[1], x[2] and so on. */
  private void add(String name, Law law) {
    int first = variables.size();
    if (law instanceof VectorDistribution vector) {
      int n = vector.dimension();
      steps.add(
          (stream, all, count) ->
              vector.draw(stream, Arrays.copyOfRange(all, first, first + n), count));
      IntStream.rangeClosed(1, n).forEach(j -> variables.add(name + "[" + j + "]"));
    } else {
      steps.add(step((Distribution) law, first));
      variables.add(name);
    }
  }

  private static Step step(Distribution law, int place) {
    return (stream, all, count) -> {
      if (stream.isQuasiRandom()) {
        stream.uniforms(all[place], count);
        law.quantiles(all[place], all[place], count);
      } else {
        law.draw(stream, all[place], count);
      }
    };
  }

  private Step step(SamplingStatement statement, Family family) {
    List<MultivariateFunction> parameters =
        statement.arguments().stream()
            .map(argument -> argument.function(List.copyOf(variables)))
            .toList();
    int place = variables.size();
    boolean fixed =
        parameters.stream().allMatch(parameter -> ((CompiledFunction) parameter).isConstant());
    if (fixed || parameters.size() != family.parameters().size()) {
      Distribution law =
          family.of(
              parameters.stream()
                  .mapToDouble(parameter -> parameter.value(new double[variables.size()]))
                  .toArray());
      return step(law, place);
    }
    return (stream, all, count) -> {
      double[][] earlier = Arrays.copyOf(all, place);
      double[][] values = new double[parameters.size()][count];
      for (int p = 0; p < values.length; p++) {
        parameters.get(p).values(earlier, values[p], count);
      }
      family.draw(values, stream, all[place], count);
    };
  }

  @Override
  public List<String> variables() {
    return List.copyOf(variables);
  }

  @Override
  public void draw(RandomStream stream, double[][] out, int count) {
    for (Step step : steps) {
      step.draw(stream, out, count);
    }
  }
}

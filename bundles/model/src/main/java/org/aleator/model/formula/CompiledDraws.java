package org.aleator.model.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;

/** Sampling statements in bulk: each variable is drawn for all the points before the next. */
final class CompiledDraws implements JointDraw {
  private final List<String> variables = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private interface Step {
    void draw(RandomStream stream, double[][] earlier, double[] out, int count);
  }

  CompiledDraws(List<SamplingStatement> statements, Run run) {
    for (SamplingStatement statement : statements) {
      if (variables.contains(statement.variable())) {
        throw new InputException("The variable " + statement.variable() + " is drawn twice.");
      }
      steps.add(step(statement, run.use(Family.class, statement.family())));
      variables.add(statement.variable());
    }
  }

  private Step step(SamplingStatement statement, Family family) {
    List<MultivariateFunction> parameters =
        statement.arguments().stream()
            .map(argument -> argument.function(List.copyOf(variables)))
            .toList();
    boolean fixed =
        parameters.stream().allMatch(parameter -> ((CompiledFunction) parameter).isConstant());
    if (fixed || parameters.size() != family.parameters().size()) {
      Distribution law =
          family.of(
              parameters.stream()
                  .mapToDouble(parameter -> parameter.value(new double[variables.size()]))
                  .toArray());
      return (stream, earlier, out, count) -> law.draw(stream, out, count);
    }
    return (stream, earlier, out, count) -> {
      double[][] values = new double[parameters.size()][count];
      for (int p = 0; p < values.length; p++) {
        parameters.get(p).values(earlier, values[p], count);
      }
      family.draw(values, stream, out, count);
    };
  }

  @Override
  public List<String> variables() {
    return List.copyOf(variables);
  }

  @Override
  public void draw(RandomStream stream, double[][] out, int count) {
    for (int j = 0; j < steps.size(); j++) {
      steps.get(j).draw(stream, Arrays.copyOf(out, j), out[j], count);
    }
  }
}

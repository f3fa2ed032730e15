package org.aleator.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.aleator.api.InputException;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.internal.GivenFunction;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Gogo closure as commands see it. As a statistic it gets the table. In place of a formula it
 * gets the variables as its arguments, in order, and a vector as one list.
 */
record ConsoleClosure(Session session, Function closure)
    implements UnaryOperator<Object>, GivenFunction, MultivariateFunction {
  @Override
  public Object apply(Object argument) {
    return session.callBack(closure, List.of(argument));
  }

  @Override
  public double value(double[] x) {
    return number(Arrays.stream(x).boxed().toList());
  }

  @Override
  public MultivariateFunction of(List<String> variables) {
    return x -> {
      List<Object> arguments = new ArrayList<>();
      List<Double> vector = new ArrayList<>();
      for (int i = 0; i < x.length; i++) {
        if (variables.get(i).endsWith("[1]")) {
          vector = new ArrayList<>(List.of(x[i]));
          arguments.add(vector);
        } else if (variables.get(i).endsWith("[" + (vector.size() + 1) + "]")) {
          vector.add(x[i]);
        } else {
          arguments.add(x[i]);
        }
      }
      return number(arguments);
    };
  }

  /** A result stands for its main number, as it does in an option. */
  private double number(List<?> arguments) {
    Object value = session.callBack(closure, arguments);
    if (value instanceof Result<?> result) {
      Map<String, @Nullable Object> fields = result.fields().asMap();
      value =
          result.status() == Status.OK
              ? fields.getOrDefault("value", fields.get("estimate"))
              : (Object) Double.NaN;
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    throw new InputException(
        "The closure must give one number. Pick a field of its result, as in { (model:eval ...) value }.");
  }
}

package org.aleator.model.frontend.formula;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Statistic;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.NumberSystem;
import org.aleator.api.model.Scope;
import org.aleator.internal.GivenFunction;
import org.aleator.kernels.Vectors;
import org.aleator.model.frontend.syntax.Expr;

/**
 * A formula that names lambdas or closures, each of which is a function of all the variables. The
 * text around them is compiled as usual, with their values as further variables.
 */
record GivenFunctionFormula(ParsedFormula outer, Map<String, GivenFunction> given)
    implements Formula {
  /** The formula itself, unless it names such a function. */
  static Formula of(ParsedFormula formula, Run run) {
    if (!formula.text().contains(GivenFunction.PREFIX)) {
      return formula;
    }
    Map<String, GivenFunction> given = new LinkedHashMap<>();
    formula.variables().stream()
        .filter(name -> run.has(GivenFunction.class, name))
        .forEach(name -> given.put(name, run.use(GivenFunction.class, name)));
    return given.isEmpty() ? formula : new GivenFunctionFormula(formula, given);
  }

  @Override
  public String text() {
    return outer.text();
  }

  @Override
  public List<String> variables() {
    return variables(List.of());
  }

  @Override
  public List<String> variables(List<String> offered) {
    List<String> all =
        Stream.concat(offered.stream(), outer.variables().stream())
            .filter(name -> !given.containsKey(name))
            .distinct()
            .toList();
    return all.isEmpty() ? List.of("x") : all;
  }

  @Override
  public List<String> columns() {
    return outer.columns();
  }

  @Override
  public Formula in(Scope scope) {
    return new GivenFunctionFormula(outer.in(scope), given);
  }

  @Override
  public UnivariateFunction univariate() {
    MultivariateFunction f = function(variables());
    return new UnivariateFunction() {
      @Override
      public double value(double x) {
        return f.value(new double[] {x});
      }

      @Override
      public UnivariateFunction derivative() {
        return x -> {
          double[] slope = new double[1];
          f.gradient(new double[] {x}, slope);
          return slope[0];
        };
      }
    };
  }

  @Override
  public MultivariateFunction function(List<String> variables) {
    return composed(outer.function(extended(variables)), variables);
  }

  @Override
  public MultivariateFunction sum(List<String> variables) {
    return composed(outer.sum(extended(variables)), variables);
  }

  private MultivariateFunction composed(MultivariateFunction around, List<String> variables) {
    List<MultivariateFunction> inner = inner(variables);
    if (outer.expr() instanceof Expr.Name) {
      return inner.get(0);
    }
    return new MultivariateFunction() {
      @Override
      public double value(double[] x) {
        return around.value(extended(x, inner));
      }

      @Override
      public double gradient(double[] x, double[] gradient) {
        double[] all = Arrays.copyOf(x, x.length + inner.size());
        double[][] slopes = new double[inner.size()][x.length];
        for (int k = 0; k < slopes.length; k++) {
          all[x.length + k] = inner.get(k).gradient(x, slopes[k]);
        }
        double[] partials = new double[all.length];
        double value = around.gradient(all, partials);
        System.arraycopy(partials, 0, gradient, 0, x.length);
        for (int k = 0; k < slopes.length; k++) {
          Vectors.axpy(partials[x.length + k], slopes[k], 0, gradient, 0, x.length);
        }
        return value;
      }
    };
  }

  @Override
  public VectorFunction vector(List<String> variables) {
    VectorFunction around = outer.vector(extended(variables));
    List<MultivariateFunction> inner = inner(variables);
    return VectorFunction.of(around.size(), (x, out) -> around.value(extended(x, inner), out));
  }

  private List<MultivariateFunction> inner(List<String> variables) {
    return given.values().stream().map(function -> function.of(variables)).toList();
  }

  private List<String> extended(List<String> variables) {
    return Stream.concat(variables.stream(), given.keySet().stream()).toList();
  }

  private static double[] extended(double[] x, List<MultivariateFunction> inner) {
    double[] all = Arrays.copyOf(x, x.length + inner.size());
    for (int k = 0; k < inner.size(); k++) {
      all[x.length + k] = inner.get(k).value(x);
    }
    return all;
  }

  @Override
  public boolean isAffine(List<String> variables, List<String> others) {
    return false;
  }

  @Override
  public double[] evaluate() {
    throw new InputException(
        "A function has no value until its variables have values. Give them, or give a number.");
  }

  @Override
  public Statistic statistic() {
    throw new InputException("A function of numbers is no statistic of a table. Give a Statistic.");
  }

  @Override
  public <T> T fold(NumberSystem<T> system) {
    throw new InputException(
        "This method reads the formula's own operations, so it needs a formula and not a function.");
  }
}

package org.aleator.bootstrap.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.model.Language;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.model.Scope;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Distribution;
import org.aleator.api.variates.Family;
import org.aleator.api.variates.Parameter;

/**
 * A law for one column, such as {@code days ~ gamma(a, b)}, whose parameters are estimated from
 * whichever table it is given.
 */
public final class ColumnLaw {
  private final SamplingStatement statement;
  private final Family family;
  private final Scope constants;
  private final Optional<FittedStatistic> fit;

  /** Its arguments may name columns, constants and the estimates of the fit. */
  public ColumnLaw(String text, Optional<Object> fitter, Scope constants, Table data, Run run) {
    this.statement = run.use(Language.class).statement(text, constants.with(data), run);
    this.family = run.use(Family.class, statement.family());
    this.constants = constants;
    this.fit = fitter.map(given -> FittedStatistic.of(given, List.of(), data, run));
    if (!data.column(statement.variable()).isNumeric()) {
      throw new InputException(
          "The column \"" + statement.variable() + "\" holds text, so it cannot be drawn.");
    }
    Parameter.check(statement.family(), family.parameters(), at(parameters(data, run), 0));
  }

  /** The column that it draws. */
  public String column() {
    return statement.variable();
  }

  /** Parameter p of row i as {@code [p][i]}. */
  public double[][] parameters(Table table, Run run) {
    Scope scope = constants.with(table);
    if (fit.isPresent()) {
      double[] estimates = fit.get().values(table, run);
      List<String> names = fit.get().names();
      for (int j = 0; j < estimates.length; j++) {
        scope = scope.with(names.isEmpty() ? "estimate" : names.get(j), estimates[j]);
      }
    }
    double[][] parameters = new double[statement.arguments().size()][table.rowCount()];
    for (int p = 0; p < parameters.length; p++) {
      double[] value = statement.arguments().get(p).in(scope).evaluate();
      if (value.length != 1 && value.length != table.rowCount()) {
        throw new InputException(
            "The parameter "
                + (p + 1)
                + " of "
                + statement.family()
                + " must be one number, or one for each row.");
      }
      Arrays.setAll(parameters[p], i -> value[i % value.length]);
    }
    return parameters;
  }

  /** The table with its column drawn anew. */
  public Table draw(Table table, double[][] parameters, RandomStream stream) {
    double[] values = new double[table.rowCount()];
    family.draw(parameters, stream, values, values.length);
    return table.with(Column.of(column(), values));
  }

  /** Kolmogorov's distance from the column to the law that is fitted to it; NaN if none can be. */
  public double distance(Table table, Run run) {
    double[] x = table.column(column()).numbers();
    double[] upTo = new double[x.length];
    double[] under = new double[x.length];
    try {
      double[][] parameters = parameters(table, run);
      for (int i = 0; i < x.length; i++) {
        Distribution law = family.of(at(parameters, i));
        upTo[i] = law.cdf(x[i]);
        under[i] = law.isDiscrete() ? law.cdf(x[i] - 1) : upTo[i];
      }
    } catch (InputException e) {
      return Double.NaN;
    }
    Arrays.sort(upTo);
    Arrays.sort(under);
    double n = x.length;
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.max((i + 1) / n - upTo[i], under[i] - i / n))
        .max()
        .orElseThrow();
  }

  private static double[] at(double[][] parameters, int row) {
    return Arrays.stream(parameters).mapToDouble(values -> values[row]).toArray();
  }
}

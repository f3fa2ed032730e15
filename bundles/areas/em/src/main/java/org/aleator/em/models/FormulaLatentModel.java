package org.aleator.em.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.em.Expectation;
import org.aleator.api.em.LatentModel;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.kernels.Vectors;

/**
 * A model whose steps are formulas. They all read one vector: the parameters, the E-step's
 * statistics, and then those that are only simulated.
 */
public final class FormulaLatentModel implements LatentModel {
  private static final int BATCH = 1024;

  private final StepFormulas steps;
  private final Scope scope;
  private final Optional<Table> data;
  private final Language language;
  private final List<String> slots = new ArrayList<>();
  private final double[] first;
  private final List<Assignment> expectations = new ArrayList<>();
  private final List<Assignment> statistics = new ArrayList<>();
  private final List<Assignment> updates = new ArrayList<>();
  private final Optional<MultivariateFunction> q;
  private final Optional<VectorFunction> loglik;
  private final boolean onlySimulated;

  /** Puts a formula of the first known entries at its place in the vector. */
  private record Assignment(int place, int known, VectorFunction formula) {
    void apply(double[] state) {
      double[] value = new double[formula.size()];
      formula.value(known == state.length ? state : Arrays.copyOf(state, known), value);
      System.arraycopy(value, 0, state, place, value.length);
    }
  }

  /** Compiles the steps. */
  public FormulaLatentModel(StepFormulas steps, Optional<Table> data, Run run) {
    this.steps = steps;
    this.data = data;
    scope = data.map(steps.let()::with).orElse(steps.let());
    language = run.use(Language.class);
    DoubleStream.Builder values = DoubleStream.builder();
    steps
        .start()
        .constants()
        .forEach(
            (name, value) -> {
              double[] numbers =
                  value instanceof double[] vector
                      ? vector
                      : value instanceof Matrix matrix
                          ? matrix.values()
                          : new double[] {((Number) value).doubleValue()};
              declare(name, numbers.length);
              Arrays.stream(numbers).forEach(values);
            });
    first = values.build().toArray();
    if (first.length == 0 || (steps.mStep().isEmpty() && steps.q().isEmpty())) {
      throw new InputException(
          "Give --model, or --start with --e-step and either --m-step or --q.");
    }
    steps.eStep().forEach(text -> expectations.add(assignment(text, run)));
    int exact = slots.size();
    if (!steps.draw().isEmpty()) {
      draws(first, run).variables().stream()
          .filter(name -> !slots.contains(name))
          .forEach(slots::add);
    }
    steps.statistic().forEach(text -> statistics.add(assignment(text, run)));
    if (Stream.concat(expectations.stream(), statistics.stream())
        .anyMatch(a -> a.place() < first.length)) {
      throw new InputException(
          "A statistic has the name of a parameter. Give it a name of its own.");
    }
    onlySimulated =
        Stream.concat(
                steps.mStep().stream().map(text -> text.substring(text.indexOf('=') + 1)),
                steps.q().stream())
            .flatMap(text -> language.formula(text, scope, run).variables().stream())
            .anyMatch(name -> slots.indexOf(name) >= exact);
    for (String text : steps.mStep()) {
      updates.add(assignment(text, run));
      if (updates.get(updates.size() - 1).place() >= first.length) {
        throw new InputException("--m-step " + text + " does not set a parameter of --start.");
      }
    }
    if (!updates.isEmpty()
        && IntStream.range(0, first.length)
            .anyMatch(
                i ->
                    updates.stream()
                        .noneMatch(a -> a.place() <= i && i < a.place() + a.formula().size()))) {
      throw new InputException(
          "Each parameter of --start needs an --m-step. Give constants with --let.");
    }
    q = steps.q().map(text -> language.formula(text, scope, run).sum(List.copyOf(slots)));
    loglik =
        steps
            .loglik()
            .map(
                text ->
                    language
                        .formula(text, scope, run)
                        .vector(List.copyOf(slots.subList(0, first.length))));
  }

  private int declare(String name, int size) {
    List<String> entries =
        size == 1
            ? List.of(name)
            : IntStream.rangeClosed(1, size).mapToObj(i -> name + "[" + i + "]").toList();
    int place = Collections.indexOfSubList(slots, entries);
    if (place >= 0) {
      return place;
    }
    slots.addAll(entries);
    return slots.size() - size;
  }

  private Assignment assignment(String text, Run run) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || !sides[0].strip().matches("[A-Za-z]\\w*")) {
      throw new InputException("Write the step \"" + text + "\" as name=formula.");
    }
    VectorFunction formula = language.formula(sides[1], scope, run).vector(List.copyOf(slots));
    int known = slots.size();
    return new Assignment(declare(sides[0].strip(), formula.size()), known, formula);
  }

  private JointDraw draws(double[] theta, Run run) {
    Scope known = scope;
    for (String name : steps.start().constants().keySet()) {
      known =
          slots.contains(name)
              ? known.with(name, theta[slots.indexOf(name)])
              : known.with(
                  name,
                  IntStream.range(0, theta.length)
                      .filter(i -> slots.get(i).startsWith(name + "["))
                      .mapToDouble(i -> theta[i])
                      .toArray());
    }
    return language.draws(steps.draw(), known, run);
  }

  @Override
  public List<String> names() {
    return List.copyOf(slots.subList(0, first.length));
  }

  /** Later attempts scatter about the given start, ever nearer until the likelihood is finite. */
  @Override
  public double[] start(int attempt, Run run) {
    for (int tries = 0; attempt > 0 && tries < 100; tries++) {
      double spread = Math.pow(0.9, tries);
      double[] theta =
          Arrays.stream(first)
              .map(t -> t + spread * Math.max(1, 2 * Math.abs(t)) * run.stream().normal())
              .toArray();
      if (admits(theta)) {
        return theta;
      }
    }
    return first;
  }

  private Optional<double[]> terms(double[] theta) {
    return loglik.map(
        f -> {
          double[] terms = new double[f.size()];
          f.value(theta, terms);
          return terms;
        });
  }

  @Override
  public boolean admits(double[] theta) {
    return terms(theta).map(terms -> Arrays.stream(terms).allMatch(Double::isFinite)).orElse(true);
  }

  private double[] expected(double[] theta) {
    double[] state = Arrays.copyOf(theta, slots.size());
    expectations.forEach(a -> a.apply(state));
    return state;
  }

  @Override
  public Expectation expect(double[] theta, Run run) {
    double value = terms(theta).map(terms -> Arrays.stream(terms).sum()).orElse(Double.NaN);
    if (onlySimulated) {
      return Expectation.of(value, FormulaLatentModel::refuse, t -> refuse()[0]);
    }
    return from(value, expected(theta));
  }

  private static double[] refuse() {
    throw new InputException(
        "A statistic is only drawn and has no --e-step, so this needs --method monte-carlo, and for errors --se numerical or empirical.");
  }

  private Expectation from(double value, double[] state) {
    Supplier<double[]> maximizer =
        () -> {
          double[] next = state.clone();
          updates.forEach(a -> a.apply(next));
          return Arrays.copyOf(next, first.length);
        };
    return new Expectation(
        value,
        updates.isEmpty() ? Optional.empty() : Optional.of(maximizer),
        q.map(
            f ->
                t -> {
                  double[] at = state.clone();
                  System.arraycopy(t, 0, at, 0, t.length);
                  return f.value(at);
                }));
  }

  @Override
  public Optional<IntFunction<Expectation>> imputer(double[] theta, Run run) {
    if (steps.draw().isEmpty()) {
      return Optional.empty();
    }
    JointDraw joint = draws(theta, run);
    int[] places = joint.variables().stream().mapToInt(slots::indexOf).toArray();
    double[] exact = expected(theta);
    return Optional.of(
        count -> {
          double[] mean = new double[exact.length];
          double[] state = exact.clone();
          double[][] drawn = new double[places.length][Math.min(count, BATCH)];
          for (int done = 0; done < count; done++) {
            if (done % BATCH == 0) {
              run.checkpoint();
              joint.draw(run.stream(), drawn, Math.min(BATCH, count - done));
            }
            for (int v = 0; v < places.length; v++) {
              state[places[v]] = drawn[v][done % BATCH];
            }
            statistics.forEach(a -> a.apply(state));
            Vectors.axpy(1.0 / count, state, 0, mean, 0, mean.length);
          }
          return from(Double.NaN, mean);
        });
  }

  @Override
  public Optional<double[]> contributions(double[] theta, Run run) {
    return terms(theta)
        .filter(
            terms ->
                terms.length > theta.length && data.map(Table::rowCount).orElse(0) == terms.length);
  }

  @Override
  public Optional<LatentModel> resample(double[] theta, Run run) {
    return data.map(
        table ->
            new FormulaLatentModel(
                steps,
                Optional.of(
                    table.rows(
                        IntStream.generate(() -> run.stream().index(table.rowCount()))
                            .limit(table.rowCount())
                            .toArray())),
                run));
  }
}

package org.aleator.montecarlo.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;
import org.aleator.api.montecarlo.SimulationStatements;

/**
 * Statements that run once, and then those of a Markov path, which run at each step.
 *
 * @param variables all that they set
 * @param once the first statements
 * @param each those of a step
 * @param until if present, a path ends as soon as this is not 0
 * @param horizon the most steps, if the user has set any
 */
public record CompiledStatements(
    List<String> variables,
    List<Step> once,
    List<Step> each,
    Optional<Quantity> until,
    Optional<Integer> horizon)
    implements VariableSource {
  /** No statements. */
  public static final CompiledStatements EMPTY =
      new CompiledStatements(List.of(), List.of(), List.of(), Optional.empty(), Optional.empty());

  private static final int MOST_STEPS = 1_000_000;
  private static final int TRIAL_STEPS = 100;
  private static final Pattern STATEMENT =
      Pattern.compile("\\s*([A-Za-z_][\\w.]*)\\s*(~|=(?!=))(.*?);?\\s*", Pattern.DOTALL);

  /** A statement, run for a whole batch. */
  @FunctionalInterface
  public interface Step {
    /** Sets its variable. */
    void run(Batch batch);
  }

  /**
   * Compiles statements of the forms {@code x ~ law} and {@code x = formula}. A path's steps are
   * counted in t.
   */
  public static CompiledStatements of(
      List<String> first,
      List<String> stepwise,
      Optional<String> until,
      Optional<Integer> horizon,
      Scope scope,
      Run run) {
    List<String> variables = new ArrayList<>();
    List<Step> once = new ArrayList<>();
    List<Step> each = new ArrayList<>();
    first.forEach(text -> once.add(step(text, variables, false, scope, run)));
    if (!stepwise.isEmpty()) {
      once.add(step("t = 0", variables, false, scope, run));
      each.add(step("t = t + 1", variables, true, scope, run));
      // A batch is reused, so a path that takes no step must not show another's values.
      int set = variables.size();
      stepwise.forEach(text -> each.add(step(text, variables, true, scope, run)));
      once.add(
          batch ->
              Arrays.stream(batch.x(), set, batch.x().length)
                  .forEach(values -> Arrays.fill(values, 0)));
    }
    List<String> all = List.copyOf(variables);
    return new CompiledStatements(
        all,
        once,
        each,
        until.map(
            text ->
                Quantity.of(
                    run.use(Language.class).formula(text, scope, run).function(all), all.size())),
        horizon);
  }

  /** The same with no path. */
  public static CompiledStatements of(List<String> statements, Scope scope, Run run) {
    return of(statements, List.of(), Optional.empty(), Optional.empty(), scope, run);
  }

  private static Step step(
      String text, List<String> variables, boolean again, Scope scope, Run run) {
    Matcher parts = STATEMENT.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          "A statement is written like x ~ normal(0, 1) or y = 2 * x, not \"" + text + "\".");
    }
    String name = parts.group(1);
    int known = Math.max(variables.indexOf(name), variables.indexOf(name + "[1]"));
    if ((known >= 0 && !again) || scope.constants().containsKey(name)) {
      throw new InputException(
          "The variable "
              + name
              + " is drawn twice, or is also a constant or a path's step count.");
    }
    int place = known < 0 ? variables.size() : known;
    List<String> before = List.copyOf(variables);
    if (parts.group(2).equals("=")) {
      Quantity formula =
          Quantity.of(
              run.use(Language.class).formula(parts.group(3), scope, run).function(before),
              before.size());
      variables.addAll(known < 0 ? List.of(name) : List.of());
      return batch ->
          System.arraycopy(formula.values(batch), 0, batch.x()[place], 0, batch.count());
    }
    run.use(Language.class).statement(text, scope, run);
    ConditionalLaw law = new ConditionalLaw(parts.group(3), before, scope, run);
    List<String> names =
        law.width() == 0
            ? List.of(name)
            : IntStream.rangeClosed(1, law.width()).mapToObj(j -> name + "[" + j + "]").toList();
    if (known >= 0 && !variables.containsAll(names)) {
      throw new InputException("The variable " + name + " changes its size.");
    }
    variables.addAll(known < 0 ? names : List.of());
    return new RandomVariable(name, place, law);
  }

  /**
   * The model of a quantity. Its usual controls are the variables that are drawn once from a law
   * with a variance.
   */
  public SimulationModel model(Quantity value, Scope scope) {
    Map<String, SimulationModel.Known> controls = new LinkedHashMap<>();
    for (Step step : once) {
      if (step instanceof RandomVariable draw && each.isEmpty()) {
        draw.target()
            .fixed()
            .filter(law -> Double.isFinite(law.variance()))
            .ifPresent(
                law ->
                    controls.put(
                        draw.name(),
                        new SimulationModel.Known(
                            Quantity.variable(draw.place()), law.mean(), true)));
      }
    }
    return new SimulationModel(this, scope, value, controls);
  }

  @Override
  public List<RandomVariable> draws() {
    return Stream.concat(once.stream(), each.stream())
        .filter(RandomVariable.class::isInstance)
        .map(RandomVariable.class::cast)
        .toList();
  }

  @Override
  public CompiledStatements redraw(UnaryOperator<RandomVariable> change) {
    UnaryOperator<List<Step>> changed =
        steps ->
            steps.stream()
                .map(step -> step instanceof RandomVariable draw ? change.apply(draw) : step)
                .toList();
    return new CompiledStatements(
        variables, changed.apply(once), changed.apply(each), until, horizon);
  }

  @Override
  public boolean stops() {
    return until.isPresent();
  }

  @Override
  public CompiledStatements shortened() {
    return stops()
        ? new CompiledStatements(
            variables,
            once,
            each,
            until,
            Optional.of(Math.min(TRIAL_STEPS, horizon.orElse(TRIAL_STEPS))))
        : this;
  }

  /** The same, with a check for cancellation at each step of a path. */
  public CompiledStatements watched(Run run) {
    return each.isEmpty()
        ? this
        : new CompiledStatements(
            variables,
            once,
            Stream.concat(each.stream(), Stream.<Step>of(batch -> run.checkpoint())).toList(),
            until,
            horizon);
  }

  @Override
  public void draw(Batch batch) {
    once.forEach(step -> step.run(batch));
    if (until.isPresent()) {
      runUntil(until.get(), batch);
      return;
    }
    for (int t = 0; t < horizon.orElse(0); t++) {
      each.forEach(step -> step.run(batch));
    }
  }

  /** Paths that have ended go back to the batch, and the rest close ranks. */
  private void runUntil(Quantity end, Batch batch) {
    Batch live =
        new Batch(variables.size(), batch.count(), false, batch.random())
            .reset(batch.stream(), batch.count());
    int[] home = IntStream.range(0, batch.count()).toArray();
    Arrays.stream(home).forEach(i -> live.copy(batch, i, i));
    double[] ended = new double[batch.count()];
    for (int t = 0; ; t++) {
      end.values(live, ended);
      boolean last = t == horizon.orElse(-1);
      int kept = 0;
      for (int i = 0; i < live.count(); i++) {
        if (ended[i] != 0 || last) {
          batch.copy(live, i, home[i]);
        } else {
          live.copy(live, i, kept);
          home[kept++] = home[i];
        }
      }
      if (kept == 0) {
        return;
      }
      if (t == MOST_STEPS && horizon.isEmpty()) {
        throw new InputException(
            "A path has not ended after "
                + MOST_STEPS
                + " steps. Make its end certain, or give --steps.");
      }
      live.truncate(kept);
      each.forEach(step -> step.run(live));
    }
  }

  /** Compiles a simulation, which checks for cancellation at each step of a path. */
  public static CompiledStatements compile(SimulationStatements given, Run run) {
    if (given.draw().isEmpty() && given.step().isEmpty()) {
      throw new InputException(
          "--draw is required: a sampling statement such as 'x ~ normal(0, 1)'.");
    }
    if (given.step().isEmpty() == (given.steps().isPresent() || given.until().isPresent())) {
      throw new InputException("A path needs --step, with --steps or --until or both.");
    }
    return of(given.draw(), given.step(), given.until(), given.steps(), given.let(), run)
        .watched(run);
  }
}

package org.aleator.optimize.objectives;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.Scope;

/** The options that make an objective the expectation of a formula. */
public record ExpectedObjective(
    @Option(
            "A sampling statement, such as 'z ~ normal(0, 1)': the objective is then the formula's mean")
        List<String> draw,
    @Option(
            value =
                "One sample that all evaluations share, or fresh draws at each step of a stochastic method",
            usedWith = "draw")
        Optional<Sample> sample,
    @Option(
            value =
                "A statement to draw from instead, once, with importance weights; the laws of --draw may then hold the variables",
            usedWith = "draw")
        List<String> proposal,
    @Option(
            value = "The size of the shared sample",
            byDefault = "100000",
            min = 2,
            max = 1e8,
            usedWith = "draw")
        int n) {

  private static final Pattern STATEMENT =
      Pattern.compile("\\s*([^~]+?)\\s*~\\s*(\\w+)\\s*\\((.*)\\)\\s*;?\\s*", Pattern.DOTALL);

  /** Where the draws come from. */
  public enum Sample {
    FIXED,
    FRESH
  }

  /** The variables that are drawn. */
  public List<String> variables(Scope scope, Run run) {
    if (draw.isEmpty() && (sample.isPresent() || !proposal.isEmpty())) {
      throw new InputException("--sample and --proposal go with --draw.");
    }
    return draw.stream()
        .map(text -> run.use(Language.class).statement(text, scope, run).variable())
        .toList();
  }

  /** The minimiser that suits the sample. */
  public String usualMethod() {
    return sample.equals(Optional.of(Sample.FRESH)) ? "robbins-monro" : "lbfgs";
  }

  /** The formula's mean, as a function of the named variables. */
  public MultivariateFunction objective(String f, List<String> names, Scope scope, Run run) {
    if (!scope.table().names().isEmpty()) {
      throw new InputException(
          "--draw and --data cannot go together. Give the data's figures with --let.");
    }
    Language language = run.use(Language.class);
    JointDraw joint = language.draws(proposal.isEmpty() ? draw : proposal, scope, run);
    if (!Set.copyOf(joint.variables()).equals(Set.copyOf(variables(scope, run)))) {
      throw new InputException("--proposal must draw the same variables as --draw.");
    }
    SampleAverage.Terms fresh =
        (count, stream) -> {
          double[][] columns = new double[joint.variables().size()][count];
          joint.draw(stream, columns, count);
          return columns;
        };
    double[][] shared = fresh.draw(n, run.stream());
    Table table =
        Table.of(
            IntStream.range(0, shared.length)
                .mapToObj(j -> Column.of(joint.variables().get(j), shared[j]))
                .toList());
    String weighted =
        proposal.isEmpty()
            ? f
            : "(" + f + ") * exp(" + logDensity(draw) + " - " + logDensity(proposal) + ")";
    Formula formula =
        language.formula(
            "(" + weighted + ") + 0 * is_nan(`" + joint.variables().get(0) + "`)",
            scope.with(table),
            run);
    run.warn(
        "The objective is a mean of "
            + n
            + " draws, so the optimum has a Monte Carlo error. Another --seed shows its size.");
    return new SampleAverage(
        formula,
        names,
        n,
        joint.variables(),
        sample.equals(Optional.of(Sample.FIXED)) ? SampleAverage.randomRows(table) : fresh);
  }

  private static String logDensity(List<String> statements) {
    return statements.stream()
        .map(text -> STATEMENT.matcher(text).replaceFirst("$2_lpdf($1 | $3)"))
        .collect(Collectors.joining(" + ", "(", ")"));
  }

  /** Refuses the answer of a method that was asked for fresh draws and took none. */
  public void check(MultivariateFunction objective) {
    if (sample.equals(Optional.of(Sample.FRESH))
        && objective instanceof SampleAverage means
        && !means.wasSampled()) {
      throw new InputException(
          "Fresh draws need a stochastic method: robbins-monro, sgd or kiefer-wolfowitz.");
    }
  }
}

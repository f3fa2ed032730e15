package org.aleator.filtering.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.HmmInference;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.model.Scope;
import org.aleator.api.result.Verdict;
import org.aleator.filtering.hmm.LogEmissions;
import org.aleator.filtering.reports.DecodingReport;
import org.osgi.service.component.annotations.Component;

/** The states of a hidden Markov chain whose parameters are known. */
@Component
@Command(
    name = "filtering:hmm",
    summary = "Infer the states of a hidden Markov chain",
    example =
        "--data examples/data/level.csv --initial '[0.5,0.5]' --transition '[[0.9,0.1],[0.1,0.9]]' --observe 'y ~ normal(mu[state], 2)' --let 'mu=[-2,2]'",
    parts = {"rows"})
public final class DecodeHmm implements Operation<DecodeHmm.Options> {
  public record Options(
      SeriesOptions observed,
      @Option("The probability of each state at the first observation; equal unless given")
          Optional<double[]> initial,
      @Option("Row i holds the probabilities of the state after i") Matrix transition,
      @Option("The observation's law, in the number 'state', from 1; or a statement for each state")
          List<String> observe,
      @Option("Instead, row i holds the probabilities of the symbols 1, 2 and so on in state i")
          Optional<Matrix> emission,
      @Option(value = "Constants, as mu=[0,3]", usedWith = "observe") Scope let,
      @Option("The method") HmmInference method) {}

  @Override
  public DecodingReport run(Options options, Run run) {
    int k = options.transition().rows();
    if (options.emission().isPresent()
        ? !options.observe().isEmpty()
        : options.observe().size() != 1 && options.observe().size() != k) {
      throw new InputException(
          "Give --observe once, or once for each of the "
              + k
              + " states, or else give --emission.");
    }
    Matrix evidence =
        options
            .emission()
            .map(emission -> LogEmissions.ofSymbols(options.observed().symbols(), emission, k))
            .orElseGet(
                () ->
                    LogEmissions.ofStatements(
                        options.observe(), options.let(), k, options.observed()::series, run));
    HmmInference.Problem problem =
        options
            .initial()
            .map(initial -> new HmmInference.Problem(initial, options.transition(), evidence))
            .orElseGet(() -> new HmmInference.Problem(options.transition(), evidence));
    try {
      return DecodingReport.of(options.method().infer(problem, run), options.observed().data());
    } catch (BreakdownException e) {
      return new DecodingReport.Impossible(null, Verdict.undefined(String.valueOf(e.getMessage())));
    }
  }
}

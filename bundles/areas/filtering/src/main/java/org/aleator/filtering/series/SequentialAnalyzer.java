package org.aleator.filtering.series;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.Belief;
import org.aleator.api.filtering.BreakdownException;
import org.aleator.api.filtering.OnlineFilter;
import org.aleator.api.filtering.Series;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSmoother;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.filtering.Step;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.result.Verdict;
import org.aleator.filtering.core.SmallMatrices;
import org.osgi.service.component.annotations.Component;

/** Steps through a series, and keeps what it has when a filter breaks down. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "sequential", summary = "One step after another, keeping the summaries of each")
public final class SequentialAnalyzer implements StateSpaceAnalyzer {
  @Override
  public StateEstimates filter(
      StateSpaceModel model, Series series, StateFilter method, Bands bands, Run run) {
    OnlineFilter filter = method.start(model, run);
    BeliefColumns beliefs = new BeliefColumns(model.states(), bands, series.length());
    return gathered(
        beliefs,
        true,
        () -> {
          for (int t = 0; t < series.length(); t++) {
            filter.step(series.observations().row(t), series.inputs().row(t));
            beliefs.add(filter.state(beliefs.probabilities));
            if (t % 64 == 0) {
              run.progress(t / (double) series.length());
            }
          }
          return filter.loglik();
        });
  }

  @Override
  public StateEstimates smooth(
      StateSpaceModel model, Series series, StateSmoother smoother, Bands bands, Run run) {
    BeliefColumns beliefs = new BeliefColumns(model.states(), bands, series.length());
    return gathered(
        beliefs,
        false,
        () -> {
          StateSmoother.Smoothed smoothed =
              smoother.smooth(model, series, beliefs.probabilities, run);
          smoothed.states().forEach(beliefs::add);
          return smoothed.loglik();
        });
  }

  private static StateEstimates gathered(
      BeliefColumns beliefs, boolean sampled, DoubleSupplier work) {
    Double loglik = null;
    Verdict verdict = Verdict.OK;
    try {
      loglik = work.getAsDouble();
    } catch (BreakdownException e) {
      verdict = Verdict.failed(String.valueOf(e.getMessage()));
    }
    return new StateEstimates(
        loglik,
        beliefs.count(),
        beliefs.tracks(),
        beliefs.covariance(),
        sampled ? beliefs.ess() : Optional.empty(),
        verdict);
  }

  @Override
  public Forecast forecast(
      StateSpaceModel model,
      Series series,
      Matrix future,
      StateFilter method,
      Bands bands,
      Run run) {
    OnlineFilter filter = method.start(model, run);
    BeliefColumns states = new BeliefColumns(model.states(), bands, future.rows());
    BeliefColumns observations = new BeliefColumns(model.observed(), bands, future.rows());
    double[] nothing = model.observed().stream().mapToDouble(name -> Double.NaN).toArray();
    Verdict verdict = Verdict.OK;
    try {
      for (int t = 0; t < series.length(); t++) {
        filter.step(series.observations().row(t), series.inputs().row(t));
      }
      for (int t = 0; t < future.rows(); t++) {
        filter.step(nothing, future.row(t));
        Belief state = filter.state(states.probabilities);
        observations.add(filter.observation(states.probabilities));
        states.add(state);
      }
    } catch (BreakdownException e) {
      verdict = Verdict.failed(String.valueOf(e.getMessage()));
    }
    return new Forecast(observations.count(), observations.tracks(), states.tracks(), verdict);
  }

  @Override
  public Table simulate(StateSpaceModel model, Matrix inputs, Run run) {
    if (inputs.columns() != model.inputs().size()) {
      throw new InputException(
          "The model has the inputs "
              + model.inputs()
              + ", and "
              + inputs.columns()
              + " are given.");
    }
    int steps = inputs.rows();
    List<String> names =
        Stream.of(List.of("t"), model.inputs(), model.states(), model.observed())
            .flatMap(List::stream)
            .toList();
    double[] cells = new double[Matrix.size(steps, names.size())];
    DoubleBuffer rows = DoubleBuffer.wrap(cells);
    double[][] state = new double[0][];
    double[][] seen = new double[model.observed().size()][1];
    for (int t = 0; t < steps; t++) {
      run.checkpoint();
      Step step = new Step(t + 1L, inputs.row(t));
      double[][] next = new double[model.states().size()][1];
      model.dynamics(step).draw(step, state, run.stream(), next, 1);
      state = next;
      model.observation().draw(step, state, run.stream(), seen, 1);
      if (!SmallMatrices.isFinite(SmallMatrices.point(state, 0))
          || !SmallMatrices.isFinite(SmallMatrices.point(seen, 0))) {
        throw new InputException(
            "At time step "
                + step.time()
                + ", a simulated value is NaN or infinite: the model is undefined there, or explodes.");
      }
      rows.put(t + 1.0)
          .put(step.inputs())
          .put(SmallMatrices.point(state, 0))
          .put(SmallMatrices.point(seen, 0));
    }
    Matrix all = Matrix.wrap(steps, names.size(), cells);
    return Table.of(
        IntStream.range(0, names.size())
            .mapToObj(j -> Column.of(names.get(j), all.column(j)))
            .toList());
  }

  @Override
  public StateSpaceFitter.Fit fit(
      Estimation problem, StateFilter filter, StateSpaceFitter fitter, Run run) {
    return fitter.fit(FilterLikelihood.of(problem, filter, run), run);
  }
}

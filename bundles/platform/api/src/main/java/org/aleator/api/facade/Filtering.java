package org.aleator.api.facade;

import java.util.List;
import org.aleator.api.data.Table;
import org.aleator.api.filtering.StateSpaceAnalyzer;
import org.aleator.api.filtering.StateSpaceFitter;
import org.aleator.api.function.Point;

/** State-space models, as the {@code filtering} commands treat them. */
public final class Filtering extends Request<Filtering> {
  Filtering(Call call) {
    super(call, Filtering::new);
  }

  /**
   * A model of one state, in three statements such as {@code "x ~ normal(0, 10)"}, {@code "x ~
   * normal(x_prev, 1)"} and {@code "y ~ normal(x, 2)"}.
   */
  public StateSpace model(String initial, String transition, String observe) {
    return model(List.of(initial), List.of(transition), List.of(observe));
  }

  /** A model with a statement for each state and each observed column. */
  public StateSpace model(List<String> initial, List<String> transition, List<String> observe) {
    return new StateSpace(
        call.with("initial", initial.toArray())
            .with("transition", transition.toArray())
            .with("observe", observe.toArray()));
  }

  /** An ARIMA model. */
  public Arima arima() {
    return new Arima(call);
  }

  /** A model that is yet to meet its data. */
  public static final class StateSpace extends Request<StateSpace> {
    private StateSpace(Call call) {
      super(call, StateSpace::new);
    }

    /** With these values of its parameters, such as a fit's estimate. */
    public StateSpace parameters(Point values) {
      return option("let", values.shown());
    }

    /** With bands at this level. */
    public StateSpace level(double level) {
      return option("level", level);
    }

    /** The states, each given the observations up to it. */
    public StateSpaceAnalyzer.StateEstimates filter(Table series) {
      return call.with("data", series)
          .answer("filtering:filter", StateSpaceAnalyzer.StateEstimates.class);
    }

    /** The states, each given all the observations. */
    public StateSpaceAnalyzer.StateEstimates smooth(Table series) {
      return call.with("data", series)
          .answer("filtering:smooth", StateSpaceAnalyzer.StateEstimates.class);
    }

    /** The observations and the states for so many further steps. */
    public StateSpaceAnalyzer.Forecast forecast(Table series, int steps) {
      return call.with("data", series)
          .with("steps", steps)
          .answer("filtering:predict", StateSpaceAnalyzer.Forecast.class);
    }

    /** Estimates the parameters that the start names. */
    public StateSpaceFitter.Fit fit(Table series, Point start) {
      return call.with("data", series)
          .with("start", start)
          .answer("filtering:fit", StateSpaceFitter.Fit.class);
    }
  }
}

package org.aleator.arima.fitting;

import java.util.Arrays;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.ArimaModel;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.FittedModelReader;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** Reads saved ARIMA fits. */
@Component
@Algorithm(name = "arima", summary = "ARIMA fits, which forecast")
public final class ArimaReader implements FittedModelReader {
  private static final int MOST_LAGS = 1500;

  @Override
  public ArimaModel read(Fields model, Run run) {
    if (model.number("format") > StoredArima.FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    if (model.number("format") != StoredArima.FORMAT
        || !(model.get("design") instanceof Fields design)) {
      throw damaged();
    }
    StoredArima stored =
        new StoredArima(
            StoredArima.FORMAT,
            "arima",
            String.valueOf(model.get("name")),
            run.use(DesignBuilder.class).read(design, run),
            model.numbers("regression"),
            model.number("drift"),
            model.numbers("ar"),
            model.numbers("ma"),
            model.numbers("differences"),
            model.number("sigma"),
            model.numbers("series"),
            model.numbers("errors"),
            model.number("next"));
    boolean finite =
        Stream.of(
                stored.regression(),
                stored.ar(),
                stored.ma(),
                stored.differences(),
                new double[] {stored.drift(), Math.log(stored.sigma())})
            .flatMapToDouble(Arrays::stream)
            .allMatch(Double::isFinite);
    if (!finite
        || stored.regression().length != stored.design().width()
        || stored.series().length != stored.errors().length
        || Math.max(stored.ar().length, stored.ma().length) + stored.differences().length
            > MOST_LAGS
        || Arrays.stream(stored.errors()).anyMatch(Double::isInfinite)) {
      throw damaged();
    }
    return stored;
  }

  static InputException damaged() {
    return new InputException(
        "The stored fit is damaged: its parts do not agree. Fit the model and save it again.");
  }
}

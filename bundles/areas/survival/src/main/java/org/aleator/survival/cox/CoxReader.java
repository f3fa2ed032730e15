package org.aleator.survival.cox;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.FittedModelReader;
import org.aleator.api.result.Fields;
import org.aleator.api.survival.CoxModel;
import org.osgi.service.component.annotations.Component;

/** Reads saved Cox fits. */
@Component
@Algorithm(name = "cox", summary = "Proportional-hazards fits")
public final class CoxReader implements FittedModelReader {
  @Override
  public CoxModel read(Fields model, Run run) {
    if (model.number("format") > StoredCox.FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    if (!(model.get("design") instanceof Fields design
        && model.get("strata") instanceof List<?> strata
        && model.get("baselines") instanceof Fields saved)) {
      throw damaged();
    }
    DesignRecipe recipe = run.use(DesignBuilder.class).read(design, run);
    double[] b = model.numbers("coefficients");
    long p = Arrays.stream(b).filter(value -> !Double.isNaN(value)).count();
    if (model.number("format") != StoredCox.FORMAT
        || b.length != recipe.width()
        || Arrays.stream(b).anyMatch(Double::isInfinite)) {
      throw damaged();
    }
    Map<String, BaselineHazard> baselines = new LinkedHashMap<>();
    for (String name : saved.asMap().keySet()) {
      double[] time = saved.numbers(name, "time");
      if (!IntStream.range(1, time.length).allMatch(k -> time[k - 1] < time[k])) {
        throw damaged();
      }
      baselines.put(
          name,
          new BaselineHazard(
              finite(saved, 1, name, "top")[0],
              finite(saved, 1, name, "end")[0],
              time,
              finite(saved, time.length, name, "hazard"),
              finite(saved, time.length, name, "variance"),
              finite(saved, time.length * p, name, "gradient")));
    }
    return StoredCox.of(
        String.valueOf(model.get("formula")),
        recipe,
        strata.stream().map(String::valueOf).toList(),
        b,
        finite(model, p, "centres"),
        finite(model, p, "reference"),
        finite(model, p * p, "vcov"),
        baselines);
  }

  private static double[] finite(Fields fields, long count, Object... path) {
    double[] values = fields.numbers(path);
    if (values.length != count || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw damaged();
    }
    return values;
  }

  private static InputException damaged() {
    return new InputException(
        "The stored fit is damaged: its parts do not agree. Fit the model and save it again.");
  }
}

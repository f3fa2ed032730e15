package org.aleator.mixed.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.regression.AlgorithmChoice;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.FittedModel;
import org.aleator.api.regression.FittedModelReader;
import org.aleator.api.regression.Link;
import org.aleator.api.result.Fields;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Reads saved mixed fits. */
@Component
@Algorithm(name = "mixed", summary = "Fits with random effects")
public final class MixedReader implements FittedModelReader {
  @Override
  public FittedModel read(Fields model, Run run) {
    if (model.number("format") > StoredMixed.FORMAT) {
      throw new InputException(
          "That fit has the format " + model.get("format") + ", which needs a later release.");
    }
    DesignBuilder designs = run.use(DesignBuilder.class);
    DesignRecipe design = designs.read(fields(model.get("design")), run);
    double[] b = model.numbers("coefficients");
    if (model.number("format") != StoredMixed.FORMAT
        || b.length != design.width()
        || Arrays.stream(b).anyMatch(Double::isInfinite)) {
      throw damaged();
    }
    List<StoredMixed.Group> groups = new ArrayList<>();
    for (Object saved : list(model.get("groups"))) {
      Fields group = fields(saved);
      List<DesignRecipe> terms =
          list(group.get("terms")).stream().map(term -> designs.read(fields(term), run)).toList();
      int width = terms.stream().mapToInt(DesignRecipe::width).sum();
      Map<String, double[]> effects = new LinkedHashMap<>();
      for (String level : fields(group.get("effects")).asMap().keySet()) {
        double[] own = group.numbers("effects", level);
        if (own.length != width || !Arrays.stream(own).allMatch(Double::isFinite)) {
          throw damaged();
        }
        effects.put(level, own);
      }
      groups.add(
          new StoredMixed.Group(
              list(group.get("columns")).stream().map(String::valueOf).toList(), terms, effects));
    }
    return StoredMixed.of(
        String.valueOf(model.get("formula")),
        Optional.ofNullable(model.asMap().get("weights")).map(String::valueOf),
        design,
        AlgorithmChoice.<Link>saved(model, "link").resolve(Link.class, run),
        b,
        groups);
  }

  private static Fields fields(@Nullable Object value) {
    if (value instanceof Fields fields) {
      return fields;
    }
    throw damaged();
  }

  private static List<?> list(@Nullable Object value) {
    if (value instanceof List<?> list && !list.isEmpty()) {
      return list;
    }
    throw damaged();
  }

  private static InputException damaged() {
    return new InputException(
        "The stored fit is damaged: its parts do not agree. Fit the model and save it again.");
  }
}

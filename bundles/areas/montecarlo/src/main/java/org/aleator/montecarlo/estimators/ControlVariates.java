package org.aleator.montecarlo.estimators;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.models.SimulationModel;
import org.osgi.service.component.annotations.Component;

/** Subtracts multiples of the errors of quantities whose means are known. */
@Component
@Algorithm(
    name = "control",
    summary = "Regression on quantities of known mean",
    advice = "When something of known mean moves with the value",
    literature = "Lavenberg and Welch (1981)")
public record ControlVariates(
    @Option("A control: a formula, or one that the model names; by default the model's usual ones")
        List<Object> control,
    @Option(value = "The mean of each control that is a formula", commas = true)
        List<Double> controlMean,
    @Option(value = "Each control's coefficient; estimated if not given", commas = true)
        List<Double> coefficient)
    implements MeanEstimator, VarianceReduction {
  /** With the model's usual controls. */
  public ControlVariates() {
    this(List.of(), List.of(), List.of());
  }

  @Override
  public void apply(SamplingDesign design, Run run) {
    Map<String, SimulationModel.Known> named = design.model().controls();
    List<SimulationModel.Known> all =
        new ArrayList<>(
            named.values().stream().filter(known -> control.isEmpty() && known.usual()).toList());
    boolean everyMean = controlMean.size() == control.size();
    Iterator<Double> means = controlMean.iterator();
    for (Object given : control) {
      SimulationModel.Known known = named.get(given.toString());
      if (known == null && !means.hasNext()) {
        throw new InputException(
            "The control "
                + given
                + " needs its --control-mean."
                + InputException.hint(given.toString(), named.keySet()));
      }
      all.add(
          known != null && !everyMean
              ? known
              : new SimulationModel.Known(
                  known == null ? design.quantity(given, run) : known.quantity(),
                  means.next(),
                  true));
    }
    if (all.isEmpty() || means.hasNext()) {
      throw new InputException("The control method needs --control, each with one --control-mean.");
    }
    if (!coefficient.isEmpty() && coefficient.size() != all.size()) {
      throw new InputException(
          "There are "
              + all.size()
              + " controls, and "
              + coefficient.size()
              + " values of --coefficient.");
    }
    design.control(all, coefficient.stream().mapToDouble(Double::doubleValue).toArray());
  }
}

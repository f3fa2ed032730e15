package org.aleator.montecarlo.estimators;

import java.util.Comparator;
import java.util.List;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.MeanEstimator;
import org.aleator.api.montecarlo.SamplingEffort;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.montecarlo.engine.ConfidenceLevel;
import org.aleator.montecarlo.engine.Sampling;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.models.SimulationModel;

/** An estimator that works by adding to a design, and so combines with the others. */
public interface VarianceReduction extends MeanEstimator {
  /** Methods are applied in this order, whichever way they are listed. */
  enum Stage {
    LAW,
    WEIGHT,
    VALUE,
    NUMBERS
  }

  /** Adds this method to the design. */
  void apply(SamplingDesign design, Run run);

  /** When it is applied. */
  default Stage stage() {
    return Stage.NUMBERS;
  }

  @Override
  default MeanEstimate estimate(Simulation simulation, long n, Run run) {
    return sample(
            new SamplingDesign(SimulationModel.of(simulation)),
            List.of(this),
            SamplingEffort.of(n),
            run)
        .estimates()
        .get(0);
  }

  /**
   * A model's mean by these methods together, or by the one in force if there are none. Any
   * estimator may serve alone.
   */
  static MeanEstimate mean(SimulationModel model, SamplingPlan plan, Run run) {
    List<MeanEstimator> methods = plan.estimators();
    SamplingEffort effort = plan.effort();
    List<MeanEstimator> chosen =
        methods.isEmpty() ? List.of(run.use(MeanEstimator.class)) : methods;
    boolean alone =
        chosen.size() == 1 && !(chosen.get(0) instanceof VarianceReduction) && !effort.isOpen();
    return ConfidenceLevel.apply(
        plan.level(),
        alone
            ? chosen.get(0).estimate(model, effort.most(), run)
            : sample(new SamplingDesign(model), chosen, effort, run).estimates().get(0),
        run);
  }

  /** Samples a design under these methods together. */
  static Sampling.Found sample(
      SamplingDesign design, List<MeanEstimator> methods, SamplingEffort effort, Run run) {
    if (!methods.stream().allMatch(VarianceReduction.class::isInstance)) {
      throw new InputException(
          "An estimator from another bundle can only be used alone, for a mean, with a fixed --n.");
    }
    if (methods.stream().map(Object::getClass).distinct().count() < methods.size()) {
      throw new InputException("A method is named twice.");
    }
    methods.stream()
        .map(VarianceReduction.class::cast)
        .sorted(Comparator.comparing(VarianceReduction::stage))
        .forEach(method -> method.apply(design, run));
    return Sampling.run(design, effort, run);
  }
}

package org.aleator.montecarlo.estimators;

import java.util.List;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.montecarlo.ExpectationEstimator;
import org.aleator.api.montecarlo.Integrand;
import org.aleator.api.montecarlo.MeanEstimate;
import org.aleator.api.montecarlo.SamplingPlan;
import org.aleator.api.montecarlo.Simulation;
import org.aleator.api.montecarlo.SimulationStatements;
import org.aleator.montecarlo.engine.ConfidenceLevel;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.models.CompiledStatements;
import org.aleator.montecarlo.models.SimulationModel;
import org.osgi.service.component.annotations.Component;

/** Applies each estimator of a plan to one sampling design. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "combined", summary = "All the plan's estimators on the same runs")
public final class CombinedEstimators implements ExpectationEstimator {
  @Override
  public MeanEstimate mean(
      SimulationStatements statements, Integrand quantity, SamplingPlan plan, Run run) {
    return VarianceReduction.mean(model(statements, quantity.definition(), run), plan, run);
  }

  @Override
  public MeanEstimate ratio(
      SimulationStatements statements,
      Integrand numerator,
      Integrand denominator,
      SamplingPlan plan,
      Run run) {
    SamplingDesign design = new SamplingDesign(model(statements, numerator.definition(), run));
    design.ratios(List.of(design.value()), design.quantity(denominator.definition(), run));
    return ConfidenceLevel.apply(
        plan.level(),
        VarianceReduction.sample(design, plan.estimators(), plan.effort(), run).estimates().get(0),
        run);
  }

  private static SimulationModel model(SimulationStatements statements, Object value, Run run) {
    if (value instanceof Simulation simulation
        && statements.draw().isEmpty()
        && statements.step().isEmpty()) {
      return SimulationModel.of(simulation);
    }
    CompiledStatements program = CompiledStatements.compile(statements, run);
    return program.model(
        SimulationModel.quantity(value, program, statements.let(), run), statements.let());
  }
}

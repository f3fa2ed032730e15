package org.aleator.montecarlo.estimators;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.result.Interval;
import org.aleator.api.variates.Distribution;
import org.aleator.montecarlo.engine.SamplingDesign;
import org.aleator.montecarlo.models.Batch;
import org.aleator.montecarlo.models.ConditionalLaw;
import org.aleator.montecarlo.models.RandomVariable;
import org.aleator.montecarlo.models.SimulationModel;
import org.aleator.montecarlo.models.VariableSource;

/** The laws that some variables are drawn from in place of their own. */
public record ImportanceProposals(
    @Option(
            "The law to draw a variable from instead, as 'x ~ pareto(2, 1)'; in a path it may depend on the state")
        List<String> proposal) {
  static final ImportanceProposals NONE = new ImportanceProposals(List.of());

  private static final int TRIALS = 4096;

  /** The source under the proposals, which the named method cannot do without. */
  UnaryOperator<RandomVariable> required(
      String method, SamplingDesign design, boolean everywhere, Run run) {
    if (proposal.isEmpty()) {
      throw new InputException(
          "The " + method + " method needs --proposal, such as 'x ~ student_t(3, 0, 1)'.");
    }
    return change(design, everywhere, run);
  }

  /**
   * Warns if the model goes where a proposal does not: anywhere, or only where the value is not 0.
   */
  UnaryOperator<RandomVariable> change(SamplingDesign design, boolean everywhere, Run run) {
    VariableSource source = design.model().source();
    List<String> drawn = source.draws().stream().map(RandomVariable::name).toList();
    Map<String, String> laws = new LinkedHashMap<>();
    for (String text : proposal) {
      String name = run.use(Language.class).statement(text, design.model().scope(), run).variable();
      if (!drawn.contains(name)) {
        throw InputException.unknown("drawn variable", name, drawn);
      }
      if (laws.put(name, text.substring(text.indexOf('~') + 1)) != null) {
        throw new InputException("The variable " + name + " is given two proposals.");
      }
    }
    // Of a variable that is drawn at the start and again at each step, the step is meant.
    Map<String, RandomVariable> last = new LinkedHashMap<>();
    source.draws().forEach(draw -> last.put(draw.name(), draw));
    Map<ConditionalLaw, ConditionalLaw> instead = new LinkedHashMap<>();
    laws.forEach(
        (name, text) -> {
          ConditionalLaw target = Objects.requireNonNull(last.get(name)).target();
          ConditionalLaw other = target.sibling(text, run);
          if (other.width() != target.width()
              || (target.fixed().isPresent()
                  && other.fixed().isPresent()
                  && target.fixed().get().isDiscrete() != other.fixed().get().isDiscrete())) {
            throw new InputException(
                "The proposal for "
                    + name
                    + " must have the size of its law, and be discrete just if that is.");
          }
          instead.put(target, other);
          if (trials(target, other, run).stream()
              .anyMatch(trial -> isMissed(design.model(), target, trial, everywhere, run))) {
            run.warn(
                "The proposal's support is too small: the model reaches values of "
                    + name
                    + " that the proposal never draws, so the estimate is biased. Widen it.");
          }
        });
    return draw ->
        Optional.ofNullable(instead.get(draw.target()))
            .map(
                other ->
                    draw.from(RandomVariable.weighing(other, draw.target(), run), other.fixed()))
            .orElse(draw);
  }

  /**
   * Draws from the model, and from its tails beyond the proposal's ends. Each has the weight 0
   * where the proposal has no density.
   */
  private static List<RandomVariable.Sampler> trials(
      ConditionalLaw target, ConditionalLaw other, Run run) {
    List<RandomVariable.Sampler> trials =
        new ArrayList<>(List.of(RandomVariable.weighing(target, other, run)));
    if (target.fixed().isPresent() && other.fixed().isPresent()) {
      Distribution law = target.fixed().get();
      Interval support = other.fixed().get().support();
      double below = law.cdf(Math.nextDown(support.lower()));
      double above = law.survival(support.upper());
      if (below > 0) {
        trials.add(beyond(u -> law.quantile(u * below)));
      }
      if (above > 0) {
        trials.add(beyond(u -> law.upperQuantile(u * above)));
        trials.add(
            beyond(u -> law.upperQuantile(Math.max(Double.MIN_NORMAL, Math.pow(u, 8) * above))));
      }
      if (below > 0 && support.lower() > law.quantile(0.5)) {
        double middle = law.quantile(0.5);
        trials.add(
            beyond(
                u ->
                    law.isDiscrete()
                        ? Math.floor(middle + u * (support.lower() - middle))
                        : middle + u * (support.lower() - middle)));
      }
    }
    return trials;
  }

  private static RandomVariable.Sampler beyond(DoubleUnaryOperator quantile) {
    return (batch, out) -> {
      for (int i = 0; i < batch.count(); i++) {
        out[0][i] = quantile.applyAsDouble(batch.random().uniform());
        batch.logWeight()[i] = Double.NEGATIVE_INFINITY;
      }
    };
  }

  private static boolean isMissed(
      SimulationModel model,
      ConditionalLaw target,
      RandomVariable.Sampler trial,
      boolean everywhere,
      Run run) {
    Batch batch =
        Batch.of(
            model
                .source()
                .shortened()
                .redraw(
                    draw ->
                        draw.target().equals(target) ? draw.from(trial, Optional.empty()) : draw),
            TRIALS,
            run.stream());
    double[] values = model.value().values(batch);
    return IntStream.range(0, TRIALS)
        .anyMatch(
            i ->
                batch.logWeight()[i] == Double.NEGATIVE_INFINITY && (everywhere || values[i] != 0));
  }
}

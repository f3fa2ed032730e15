package org.aleator.filtering.commands;

import java.util.List;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.Selection;
import org.aleator.api.filtering.StateFilter;
import org.aleator.api.filtering.StateSpaceCompiler;
import org.aleator.api.filtering.StateSpaceModel;
import org.aleator.api.model.Scope;

/** The options that state a model. */
public record StateSpaceOptions(
    @Option("The state at the first observation, as 'x ~ normal(0, 1)'; one for each state")
        List<String> initial,
    @Option("The state given the one before, in NAME_prev, t and columns") List<String> transition,
    @Option("An observed column given the state, as 'y ~ normal(x, 1)'") List<String> observe,
    @Option("Constants, as a=1,A=[[1,1],[0,1]]") Scope let) {
  StateSpaceModel compile(Run run) {
    return run.use(StateSpaceCompiler.class).compile(initial, transition, observe, let, run);
  }

  static StateFilter filter(Selection<StateFilter> method, StateSpaceModel model) {
    return method.orElse(model.isLinearGaussian() ? "square-root" : "particle");
  }
}

package org.aleator.filtering.model;

import java.util.List;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.filtering.Conditional;
import org.aleator.api.filtering.Step;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.variates.Family;

/**
 * One sampling statement of a law. It writes its coordinates of the law's value, from its offset
 * on.
 */
abstract class DensityFactor implements Conditional {
  final SamplingStatement statement;
  final StatementVariables layout;
  final int offset;
  final boolean timed;

  DensityFactor(SamplingStatement statement, StatementVariables layout, int offset) {
    this.statement = statement;
    this.layout = layout;
    this.offset = offset;
    timed = uses(List.of("t")) || uses(layout.inputs());
  }

  static DensityFactor of(
      SamplingStatement statement, StatementVariables layout, int offset, Run run) {
    boolean joint = Set.of("multi_normal", "multi_normal_cholesky").contains(statement.family());
    if (joint || statement.family().equals("normal")) {
      if (statement.arguments().size() != 2) {
        throw new InputException(
            statement.family()
                + " takes 2 arguments, not "
                + statement.arguments().size()
                + ", for "
                + statement.variable()
                + ".");
      }
      return new NormalFactor(statement, layout, offset, joint);
    }
    return new ScalarFactor(statement, layout, offset, run.use(Family.class, statement.family()));
  }

  final boolean uses(List<String> names) {
    return statement.arguments().stream()
        .anyMatch(argument -> StatementVariables.uses(argument, names));
  }

  /** The names of its coordinates. */
  List<String> names() {
    return List.of(statement.variable());
  }

  final double[][] columns(Step step, double[][] given, double[][] drawn, int count) {
    return layout.columns(step, given, drawn, count, timed);
  }
}

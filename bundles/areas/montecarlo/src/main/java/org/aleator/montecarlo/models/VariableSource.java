package org.aleator.montecarlo.models;

import java.util.List;
import java.util.function.UnaryOperator;

/** Draws the variables of a simulation. Any thread may use it. */
public interface VariableSource {
  /** The names of the variables. */
  List<String> variables();

  /** Fills in the batch's variables, and adds to its log weights. */
  void draw(Batch batch);

  /** Its random steps, which a method may draw in another way. */
  default List<RandomVariable> draws() {
    return List.of();
  }

  /** The same source with each random step changed. */
  default VariableSource redraw(UnaryOperator<RandomVariable> change) {
    return this;
  }

  /** Whether a run's length is random. */
  default boolean stops() {
    return false;
  }

  /** The same source with its runs cut short, for a trial. */
  default VariableSource shortened() {
    return this;
  }

  /** Whether runs carry weights. */
  default boolean isWeighted() {
    return draws().stream().anyMatch(RandomVariable::weighted);
  }

  /** A stream that is told which variable its next numbers are for. */
  interface Cued {
    /** The next numbers are for this variable. */
    void cue(String variable);
  }
}

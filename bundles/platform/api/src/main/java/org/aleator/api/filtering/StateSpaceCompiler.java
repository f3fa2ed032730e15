package org.aleator.api.filtering;

import java.util.List;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.model.Scope;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes a state-space model from sampling statements. */
@ConsumerType
@Kind(
    name = "state-space-compiler",
    summary = "Compiles a state-space model",
    byDefault = "statements")
public interface StateSpaceCompiler {
  /**
   * The model. A name that is neither a state, {@code NAME_prev}, {@code t} nor a constant is an
   * input.
   */
  StateSpaceModel compile(
      List<String> initial,
      List<String> transition,
      List<String> observe,
      Scope constants,
      Run run);
}

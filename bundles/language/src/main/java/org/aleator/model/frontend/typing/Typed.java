package org.aleator.model.frontend.typing;

import java.util.List;
import org.aleator.model.frontend.syntax.Type;

/**
 * What the checker knows of an expression.
 *
 * @param isData whether it cannot depend on the parameters
 */
record Typed(Type type, boolean isData) {
  static List<Type> types(List<Typed> all) {
    return all.stream().map(Typed::type).toList();
  }

  /** A value that is computed from these. */
  static Typed from(Type type, List<Typed> parts) {
    return new Typed(type, parts.stream().allMatch(Typed::isData));
  }
}

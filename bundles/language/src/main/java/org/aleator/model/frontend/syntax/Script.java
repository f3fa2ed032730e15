package org.aleator.model.frontend.syntax;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A parsed Stan program.
 *
 * @param types the type of each call and operation, by identity, once the program has been checked
 */
public record Script(
    SourceText source,
    Map<String, List<Routine>> functions,
    Map<Section, List<Stmt>> sections,
    IdentityHashMap<Expr, Type> types) {
  /** The blocks that follow the functions, in their order. */
  public enum Section {
    DATA,
    TRANSFORMED_DATA,
    PARAMETERS,
    TRANSFORMED_PARAMETERS,
    MODEL,
    GENERATED_QUANTITIES;

    /** As a program writes it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** The statements of a block; none if it is left out. */
  public List<Stmt> statements(Section section) {
    return sections.getOrDefault(section, List.of());
  }

  /** The variables that a block declares at its top level. */
  public List<Stmt.Declare> variables(Section section) {
    return statements(section).stream()
        .filter(Stmt.Declare.class::isInstance)
        .map(Stmt.Declare.class::cast)
        .toList();
  }
}

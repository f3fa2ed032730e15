package org.aleator.model.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A parsed Stan program. */
public record Script(
    SourceText source,
    Map<String, List<Routine>> functions,
    Map<Section, List<Statement>> sections) {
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
  public List<Statement> statements(Section section) {
    return sections.getOrDefault(section, List.of());
  }

  /** The variables that a block declares at its top level. */
  public List<Statement.Declare> variables(Section section) {
    return statements(section).stream()
        .filter(Statement.Declare.class::isInstance)
        .map(Statement.Declare.class::cast)
        .toList();
  }
}

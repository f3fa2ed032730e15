package org.aleator.learning.commands;

import java.util.Optional;
import org.aleator.api.learning.DistanceMatrix;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/** One distance, or the matrix of them. */
public sealed interface DistanceAnswer {
  /** The distance between two vectors. */
  record OfVectors(double value) implements DistanceAnswer {}

  /** The distances between the rows of a table. */
  record OfRows(@Inline DistanceMatrix subject)
      implements DistanceAnswer, Presentation<DistanceMatrix>, Tabulated, Illustrated {
    @Override
    public Tables tables() {
      return subject.tables();
    }

    @Override
    public Optional<Figure> figure() {
      return subject.figure();
    }
  }
}

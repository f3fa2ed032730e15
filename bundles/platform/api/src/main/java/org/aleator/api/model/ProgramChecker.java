package org.aleator.api.model;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.function.Point;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Outcome;
import org.aleator.api.result.Verdict;
import org.osgi.annotation.versioning.ConsumerType;

/** Checks a Stan program, and its gradient against differences. */
@ConsumerType
@Kind(
    name = "program-checker",
    summary = "Checks a Stan program and its gradient",
    byDefault = "differences")
public interface ProgramChecker {
  /**
   * Checks the text, and the gradient too unless the program needs data and none are given. The
   * source is the name of its file, or its text. Parameters that the point leaves out are random.
   *
   * @throws InputException that shows the line, or names the data that do not fit
   */
  Findings check(String source, Optional<ModelData> data, Optional<Point> at, Run run);

  /** One partial derivative, by automatic differentiation and by differences. */
  record Slope(double exact, double differences) {}

  /**
   * The gradient at one point.
   *
   * @param dimension the number of coordinates
   * @param value the log density
   * @param error the largest gap between the two gradients, relative to their size if that is over
   *     1
   * @param gradient the coordinates that were checked
   */
  record GradientCheck(int dimension, double value, double error, Map<String, Slope> gradient) {}

  /**
   * What was found.
   *
   * @param checked what was checked, in words
   * @param gradient the check of the gradient, if there was one
   * @param verdict failed, if the two gradients differ
   */
  record Findings(String checked, @Inline Optional<GradientCheck> gradient, Verdict verdict)
      implements Outcome {}
}

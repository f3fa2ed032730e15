package org.aleator.api.learning;

import java.util.Map;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.osgi.annotation.versioning.ConsumerType;

/** Learns to tell classes apart. */
@ConsumerType
@Kind(name = "classifier", summary = "Assigns rows to classes", byDefault = "knn")
public interface Classifier {
  /**
   * Learns from a row of features for each label. Labels count from 0 up to the number of classes,
   * and some may be absent.
   */
  Rule train(Matrix features, int[] labels, int classes, Run run);

  /**
   * A trained rule, as plain data.
   *
   * @param numbers all that {@link #classify} needs, whatever the options then are
   */
  record Rule(Map<String, double[]> numbers) {
    /** The named numbers. */
    public double[] get(String name) {
      return Optional.ofNullable(numbers.get(name))
          .orElseThrow(() -> new InputException("The stored rule lacks \"" + name + "\"."));
    }
  }

  /** The class of each row, by a rule that this algorithm made. */
  int[] classify(Rule rule, Matrix features, Run run);
}

package org.aleator.data.formulas;

import java.util.List;
import java.util.Optional;
import org.aleator.api.InputException;
import org.aleator.api.data.Column;

/**
 * The arguments of one call of a {@link ColumnFunction}.
 *
 * @param usage how the function is called, for messages
 */
record CallArguments(String usage, List<String> texts, RowFormula formulas) {
  int count() {
    return texts.size();
  }

  int rows() {
    return formulas.rows();
  }

  Column column(int index) {
    return formulas.value(texts.get(index));
  }

  double[] numbers(int index) {
    return formulas.numbers(texts.get(index));
  }

  /** The numbers of an argument that is not one for each row. */
  double[] vector(int index) {
    return formulas.compiled(texts.get(index)).evaluate();
  }

  double number(int index) {
    double[] values = vector(index);
    if (values.length != 1 || Double.isNaN(values[0])) {
      throw refusal(texts.get(index) + " is not one number");
    }
    return values[0];
  }

  /** A whole number that is at least the given one, which it also is if it is left out. */
  int whole(int index, int least) {
    double value = index < count() ? number(index) : least;
    if (value != Math.rint(value) || value < least || value > Integer.MAX_VALUE) {
      throw refusal(texts.get(index) + " is not a whole number of at least " + least);
    }
    return (int) value;
  }

  Optional<String> literal(int index) {
    return new FormulaText(texts.get(index)).literal();
  }

  String text(int index) {
    return literal(index)
        .orElseThrow(() -> refusal(texts.get(index) + " is not text in double quotes"));
  }

  InputException refusal(String fault) {
    return new InputException("In " + usage + ": " + fault + ".");
  }
}

package org.aleator.model.frontend.formula;

import java.util.List;
import org.aleator.api.model.NumberSystem;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.SourceText;

/** Evaluates an expression of numbers in a caller's arithmetic. */
record NumberSystemEvaluator<T>(SourceText source, NumberSystem<T> system) {
  T of(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return system.number(literal.value());
    } else if (expr instanceof Expr.Name name) {
      return system.name(name.name());
    } else if (expr instanceof Expr.Call call) {
      return system.apply(call.function(), call.parts().stream().map(this::of).toList());
    } else if (expr instanceof Expr.Chain chain) {
      T value = of(chain.parts().get(0));
      for (int i = 1; i < chain.parts().size(); i++) {
        value =
            system.apply(
                chain.operators().get(i - 1).text(), List.of(value, of(chain.parts().get(i))));
      }
      return value;
    }
    throw source.error(
        expr.at(), "Only numbers, operators and functions of numbers can be used here.");
  }
}

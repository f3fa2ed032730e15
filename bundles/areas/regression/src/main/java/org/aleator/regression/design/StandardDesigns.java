package org.aleator.regression.design;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.regression.Design;
import org.aleator.api.regression.DesignBuilder;
import org.aleator.api.regression.DesignRecipe;
import org.aleator.api.regression.Factor;
import org.aleator.api.regression.ModelSpecification;
import org.aleator.api.result.Fields;
import org.osgi.service.component.annotations.Component;

/** The designs of the platform's own fits, for other bundles. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "standard", summary = "R's terms, with treatment contrasts")
public final class StandardDesigns implements DesignBuilder {
  @Override
  public Design build(ModelSpecification model, List<String> further, Run run) {
    ModelFrame.requireModelErrors(model);
    ModelFrame frame = ModelFrame.of(model.data(), model.formula(), model.weights(), further, run);
    return new Design(
        frame.table(),
        frame.x(),
        frame.y(),
        frame.weights(),
        frame.trials(),
        frame.omitted(),
        new CompiledRecipe(frame.recipe(), run));
  }

  @Override
  public double[] numbers(Table table, String expression, Run run) {
    return variables(table, expression, run).numbers(expression);
  }

  @Override
  public Factor factor(Table table, String expression, Run run) {
    List<String> parts =
        table.find(expression).isPresent() ? List.of(expression) : split(expression, ":");
    return parts.stream()
        .map(part -> variables(table, part, run).factor(part))
        .reduce(StandardDesigns::crossed)
        .orElseThrow();
  }

  private static ModelVariables variables(Table table, String expression, Run run) {
    FormulaTokens.checkSize(expression);
    ModelVariables.needs(expression, table, run);
    return new ModelVariables(
        table, new Recipe("", List.of(), new HashMap<>(), new HashMap<>()), true, Set.of(), run);
  }

  private static Factor crossed(Factor a, Factor b) {
    long width = b.levels().size();
    long[] pairs = new long[a.codes().length];
    Arrays.setAll(
        pairs,
        i -> a.codes()[i] < 0 || b.codes()[i] < 0 ? -1 : a.codes()[i] * width + b.codes()[i]);
    long[] seen = Arrays.stream(pairs).filter(pair -> pair >= 0).sorted().distinct().toArray();
    return new Factor(
        Arrays.stream(seen)
            .mapToObj(
                pair ->
                    a.levels().get((int) (pair / width))
                        + ":"
                        + b.levels().get((int) (pair % width)))
            .toList(),
        Arrays.stream(pairs)
            .mapToInt(pair -> pair < 0 ? -1 : Arrays.binarySearch(seen, pair))
            .toArray());
  }

  @Override
  public List<String> split(String formula, String separator) {
    FormulaTokens.checkSize(formula);
    return FormulaTokens.split(FormulaTokens.of(formula), Set.of(separator));
  }

  @Override
  public DesignRecipe read(Fields saved, Run run) {
    return new CompiledRecipe(Recipe.read(saved), run);
  }
}

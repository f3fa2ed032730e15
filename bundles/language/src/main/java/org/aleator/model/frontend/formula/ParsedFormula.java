package org.aleator.model.frontend.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.data.Statistic;
import org.aleator.api.function.MultivariateFunction;
import org.aleator.api.function.UnivariateFunction;
import org.aleator.api.function.VectorFunction;
import org.aleator.api.model.Formula;
import org.aleator.api.model.NumberSystem;
import org.aleator.api.model.Scope;
import org.aleator.model.backend.graph.Dependence;
import org.aleator.model.backend.graph.Graph;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.frontend.lowering.FormulaNames;
import org.aleator.model.frontend.lowering.Lowering;
import org.aleator.model.frontend.lowering.ShapedValue;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.SourceText;
import org.aleator.model.library.FunctionLibrary;

/** An expression in its scope. Each compilation builds a graph of its own. */
record ParsedFormula(SourceText source, Expr expr, Scope scope, FunctionLibrary library)
    implements Formula {
  @Override
  public String text() {
    return source.text();
  }

  private Stream<String> names() {
    Set<String> names = new LinkedHashSet<>();
    expr.collectNames(names);
    return names.stream();
  }

  @Override
  public List<String> variables() {
    return names().filter(name -> !FormulaNames.isKnown(name, scope)).toList();
  }

  @Override
  public List<String> columns() {
    return names().filter(name -> FormulaNames.isColumn(name, scope)).toList();
  }

  @Override
  public ParsedFormula in(Scope other) {
    return new ParsedFormula(source, expr, other, library);
  }

  /** Another expression of the same source. */
  ParsedFormula part(Expr other) {
    return new ParsedFormula(source, other, scope, library);
  }

  ShapedValue lower(Graph graph, FormulaNames names) {
    return new Lowering(source, graph, names, library).value(expr);
  }

  /** The node of a value that must be one number. */
  Node number(ShapedValue value) {
    if (value.node().length() != 1) {
      throw source.error(
          expr.at(),
          "This gives "
              + value.describe()
              + ", and one number is needed. Use a summary such as mean(...) or sum(...).");
    }
    return value.node();
  }

  @Override
  public double[] evaluate() {
    Graph graph = new Graph();
    return CompleteRowSummaries.settled(this)
        .lower(graph, new FormulaNames(graph, scope))
        .node()
        .values()
        .clone();
  }

  @Override
  public UnivariateFunction univariate() {
    List<String> variables = variables();
    if (variables.size() > 1) {
      throw source.error(
          expr.at(),
          "A function of one variable is needed, and this has "
              + String.join(", ", variables)
              + ". Give the others values with --let.");
    }
    return function(variables.isEmpty() ? List.of("") : variables).univariate();
  }

  @Override
  public CompiledFunction function(List<String> variables) {
    Graph graph = new Graph();
    Node input = graph.input(0, variables.size());
    return new CompiledFunction(
        graph, input, number(lower(graph, new FormulaNames(graph, scope).bind(variables, input))));
  }

  @Override
  public MultivariateFunction sum(List<String> variables) {
    return part(new Expr.Call("sum", List.of(expr), expr.at())).function(variables);
  }

  @Override
  public VectorFunction vector(List<String> variables) {
    Graph graph = new Graph();
    Node input = graph.input(0, variables.size());
    return new CompiledVector(
        graph, input, lower(graph, new FormulaNames(graph, scope).bind(variables, input)).node());
  }

  @Override
  public boolean isAffine(List<String> variables, List<String> others) {
    Graph graph = new Graph();
    Node input = graph.input(0, variables.size());
    return Dependence.isAffine(
        lower(
                graph,
                new FormulaNames(graph, scope)
                    .bind(variables, input)
                    .bind(others, graph.input(1, others.size())))
            .node(),
        input);
  }

  @Override
  public Statistic statistic() {
    return new FormulaStatistic(this);
  }

  @Override
  public <T> T fold(NumberSystem<T> system) {
    return new NumberSystemEvaluator<>(source, system).of(expr);
  }
}

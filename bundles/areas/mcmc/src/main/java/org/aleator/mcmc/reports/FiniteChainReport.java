package org.aleator.mcmc.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.data.Column;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.FiniteChainAnalyzer;
import org.aleator.api.plot.Figure;
import org.aleator.api.plot.Figure.Layer;
import org.aleator.api.plot.Figure.Mark;
import org.aleator.api.plot.Illustrated;
import org.aleator.api.plot.Layers;
import org.aleator.api.result.Inline;
import org.aleator.api.result.Presentation;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Tabulated;

/** The properties of a finite chain. */
public record FiniteChainReport(@Inline FiniteChainAnalyzer.Analysis subject)
    implements Presentation<FiniteChainAnalyzer.Analysis>, Tabulated, Illustrated {
  @Override
  public Tables tables() {
    Tables tables = Tables.none().shown("states", states()).shown("classes", classes());
    if (subject.kernel().isPresent()) {
      tables = tables.shown("kernel", fromTo(subject.kernel().get(), 1));
    }
    if (subject.firstPassage().isPresent()) {
      FiniteChainAnalyzer.PassageTimes passage = subject.firstPassage().get();
      tables = tables.shown("first_passage", fromTo(passage.times(), passage.to().orElse(1)));
    }
    if (subject.absorption().isPresent()) {
      tables = tables.shown("absorption", absorption(subject.absorption().get()));
    }
    if (subject.power().isPresent()) {
      tables = tables.shown("power", fromTo(subject.power().get(), 1));
    }
    return tables.main("classes");
  }

  private Table states() {
    double[] times = subject.returnTimes();
    double[] stationary = subject.stationary();
    Table states =
        Table.of(
            Column.counting("state", 1, times.length),
            stationary == null
                ? Column.ofValues("stationary", Collections.nCopies(times.length, null))
                : Column.of("stationary", stationary),
            Column.of("return_time", times));
    return subject.law().map(law -> states.with(Column.of("law", law))).orElse(states);
  }

  private Table classes() {
    List<FiniteChainAnalyzer.CommunicatingClass> all = subject.classes();
    Table table =
        Table.of(
            Column.ofValues(
                "states", all.stream().map(one -> Arrays.toString(one.states())).toList()),
            Column.ofValues(
                "recurrent",
                all.stream().map(FiniteChainAnalyzer.CommunicatingClass::recurrent).toList()),
            Column.of(
                "period",
                all.stream()
                    .mapToDouble(one -> one.period().map(Integer::doubleValue).orElse(Double.NaN))
                    .toArray()));
    return subject.stationary() != null
        ? table
        : table.with(
            Column.ofValues(
                "stationary",
                all.stream()
                    .map(one -> one.stationary().map(Arrays::toString).orElse(null))
                    .toList()));
  }

  private static Table fromTo(Matrix matrix, int first) {
    List<Column> columns = new ArrayList<>(List.of(Column.counting("from", 1, matrix.rows())));
    IntStream.range(0, matrix.columns())
        .forEach(j -> columns.add(Column.of("to_" + (first + j), matrix.column(j))));
    return Table.of(columns);
  }

  /** A recurrent class is named for its first state. */
  private static Table absorption(FiniteChainAnalyzer.Absorption absorption) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.of("from", Arrays.stream(absorption.from()).asDoubleStream().toArray())));
    IntStream.range(0, absorption.into().size())
        .forEach(
            j ->
                columns.add(
                    Column.of(
                        "into_" + absorption.into().get(j)[0],
                        absorption.probabilities().column(j))));
    return Table.of(columns).with(Column.of("time", absorption.times()));
  }

  @Override
  public Optional<Figure> figure() {
    double[] stationary = subject.stationary();
    List<Layer> layers = new ArrayList<>();
    if (stationary != null) {
      layers.add(Layer.of(Mark.POINTS, "", 0, Layers.counting(stationary.length), stationary));
    }
    subject
        .classes()
        .forEach(
            one ->
                one.stationary()
                    .ifPresent(
                        law ->
                            layers.add(
                                Layer.of(
                                    Mark.POINTS,
                                    "the class of " + one.states()[0],
                                    layers.size(),
                                    Layers.counting(law.length),
                                    law))));
    return Optional.of(Figure.of("The stationary law", "state", "probability", layers));
  }
}

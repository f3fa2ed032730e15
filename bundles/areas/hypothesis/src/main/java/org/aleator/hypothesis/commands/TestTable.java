package org.aleator.hypothesis.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.data.Table;
import org.aleator.api.hypothesis.ContingencyTable;
import org.aleator.api.hypothesis.TableTest;
import org.aleator.api.hypothesis.TestResult;
import org.aleator.api.hypothesis.TestSettings;
import org.aleator.api.linalg.Matrix;
import org.osgi.service.component.annotations.Component;

/** Tests of counts by two classifications. */
@Component
@Command(
    name = "test:table",
    summary = "Tests a table of counts for independence or symmetry",
    example = "--matrix '[[19,8],[11,22]]'",
    parts = {"summary", "estimates", "cells"})
public final class TestTable implements Operation<TestTable.Options> {
  public record Options(
      @Option("The table, with a row for each case") Optional<Table> data,
      @Option(value = "Its two columns of classes", commas = true) List<String> columns,
      @Option("In place of a table: the counts") Optional<Matrix> matrix,
      TestSettings settings,
      @Option("The test") TableTest method) {}

  @Override
  public TestResult run(Options options, Run run) {
    return options.method().test(counts(options, run), options.settings(), run);
  }

  private static ContingencyTable counts(Options options, Run run) {
    if (options.matrix().isPresent() && options.data().isEmpty() && options.columns().isEmpty()) {
      return ContingencyTable.of(options.matrix().get());
    }
    List<String> names =
        options.data().map(data -> data.select(options.columns()).names()).orElse(List.of());
    if (options.matrix().isPresent() || names.size() != 2) {
      throw new InputException("Give --data with two --columns, or else a --matrix of counts.");
    }
    return ContingencyTable.of(options.data().orElseThrow(), names.get(0), names.get(1), run);
  }
}

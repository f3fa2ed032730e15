package org.aleator.runtime.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.conformance.Checks;
import org.aleator.api.conformance.Conformance;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.platform.Watcher;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;

/** The checks of one algorithm, as they are run. */
final class CheckRun implements Checks {
  private static final long SEED = 1;

  enum Mark {
    PASSED,
    DECLINED,
    FAILED
  }

  record Row(String algorithm, String check, Mark outcome, String detail) {}

  private final Platform platform;
  private final Run outer;
  private final String algorithm;
  private final List<Row> rows = new ArrayList<>();
  private boolean answered;

  CheckRun(Platform platform, Run outer, String algorithm) {
    this.platform = platform;
    this.outer = outer;
    this.algorithm = algorithm;
  }

  <K> List<Row> of(Conformance<K> conformance, Object instance) {
    conformance.check(conformance.kind().cast(instance), this);
    if (!answered) {
      rows.add(new Row(algorithm, "answers some problem", Mark.FAILED, "it gave no known answer"));
    }
    return rows;
  }

  @Override
  public void known(String name, Consumer<Run> body) {
    answered |= record(name, () -> fault(attempt(Settings.seeded(SEED), false, done(body))));
  }

  @Override
  public void deterministic(String name, Function<Run, ?> body) {
    record(
        name,
        () -> {
          Result<?> alone = attempt(Settings.seeded(SEED).threads(1), false, body);
          Result<?> shared = attempt(Settings.seeded(SEED).threads(5), false, body);
          return alone.partial().isEmpty()
              ? fault(alone)
              : alone.fields().without("provenance").equals(shared.fields().without("provenance"))
                  ? ""
                  : "the results on 1 and 5 threads differ";
        });
  }

  @Override
  public void cancellable(String name, Consumer<Run> body) {
    record(
        name,
        () ->
            attempt(Settings.seeded(SEED), true, done(body)).status() == Status.CANCELLED
                ? ""
                : "it did not stop; call run.checkpoint() in its loop");
  }

  @Override
  public void refuses(String name, Function<Run, ?> body) {
    String fault;
    try {
      Result<?> result = attempt(Settings.seeded(SEED), false, body);
      fault =
          result.status() == Status.OK
              ? "it gave an answer"
              : result.partial().isEmpty() ? fault(result) : "";
    } catch (InputException refusal) {
      fault = "";
    }
    rows.add(new Row(algorithm, name, fault.isEmpty() ? Mark.PASSED : Mark.FAILED, fault));
  }

  private static Function<Run, ?> done(Consumer<Run> body) {
    return run -> {
      body.accept(run);
      return true;
    };
  }

  private static String fault(Result<?> result) {
    return result.status() == Status.OK
        ? ""
        : result.warnings().get(0).replaceFirst(".*java.lang.AssertionError: ", "");
  }

  /** Returns whether the check ran, as opposed to being declined. */
  private boolean record(String name, Supplier<String> fault) {
    try {
      String found = fault.get();
      rows.add(new Row(algorithm, name, found.isEmpty() ? Mark.PASSED : Mark.FAILED, found));
      return true;
    } catch (InputException declined) {
      rows.add(new Row(algorithm, name, Mark.DECLINED, String.valueOf(declined.getMessage())));
      return false;
    }
  }

  private Result<?> attempt(Settings settings, boolean cancelled, Function<Run, ?> body) {
    Result<?> result =
        platform.run(
            settings.watcher(
                new Watcher() {
                  @Override
                  public boolean cancels() {
                    outer.checkpoint();
                    return cancelled;
                  }
                }),
            body);
    outer.checkpoint();
    return result;
  }
}

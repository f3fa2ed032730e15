package org.aleator.runtime.jobs;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Result;
import org.aleator.api.result.Status;
import org.aleator.api.result.Tables;
import org.aleator.api.result.Verdict;
import org.aleator.runtime.options.OptionCheck;
import org.jspecify.annotations.Nullable;

/**
 * {@code --method all} or {@code a,b,c}: one problem under several methods, each as if run alone.
 */
final class Race {
  private static final List<String> COMPARED =
      List.of("value", "estimate", "se", "error", "loglik", "evaluations", "iterations", "n");

  private final CommandCall call;
  private final OptionCheck check;
  private final JobRun run;

  Race(CommandCall call, OptionCheck check, JobRun run) {
    this.call = call;
    this.check = check;
    this.run = run;
  }

  Standings of(Arguments arguments) {
    Map<String, Arguments> entrants = entrants(arguments);
    Map<String, Fields> rows = new LinkedHashMap<>();
    Map<String, Fields> results = new LinkedHashMap<>();
    Map<String, Standings.Lane> lanes = new LinkedHashMap<>();
    Map<String, String> unsuited = new LinkedHashMap<>();
    Map<String, Double> seconds = new LinkedHashMap<>();
    boolean answered = false;
    for (Map.Entry<String, Arguments> entrant : entrants.entrySet()) {
      String method = entrant.getKey();
      double start = run.job().seconds();
      try {
        Result<Object> result =
            Answer.result(
                run.job().attempt(run.twin(), lane -> call.solve(entrant.getValue(), lane)));
        run.checkpoint();
        double took = run.job().seconds() - start;
        seconds.put(method, took);
        Tables tables = result.tables();
        lanes.put(
            method,
            new Standings.Lane(
                Optional.of("estimates").filter(tables.names()::contains).map(tables::get), took));
        results.put(method, result.fields().without("provenance"));
        rows.put(method, row(result.fields()));
        result
            .warnings()
            .forEach(
                warning ->
                    run.warn(warning.startsWith(method + ":") ? warning : method + ": " + warning));
        answered |= result.status() == Status.OK;
      } catch (InputException e) {
        unsuited.put(method, String.valueOf(e.getMessage()));
      }
      run.progress((rows.size() + unsuited.size()) / (double) entrants.size());
    }
    if (rows.isEmpty()) {
      throw new InputException(unsuited.values().iterator().next());
    }
    run.note("method_seconds", seconds);
    return new Standings(
        rows,
        Optional.of(unsuited).filter(map -> !map.isEmpty()),
        results,
        lanes,
        answered ? Verdict.OK : Verdict.failed("No method gave a valid answer."));
  }

  /** Each method with the arguments that it reads. One that none reads is refused. */
  private Map<String, Arguments> entrants(Arguments arguments) {
    List<String> choices = check.choices(call.type(), "method");
    String asked = arguments.get("method").get(0).toString();
    Map<String, Arguments> entrants = new LinkedHashMap<>();
    Set<String> readByNone = new HashSet<>(arguments.names());
    for (String method :
        asked.equals("all")
            ? choices
            : Arrays.stream(asked.split(",", -1)).map(String::strip).toList()) {
      for (String part : method.split("\\+", -1)) {
        if (!choices.contains(part)) {
          throw InputException.unknown("--method", part, choices);
        }
      }
      Arguments own = arguments.with("method", method);
      Set<String> unread = check.unread(call.type(), null, own);
      readByNone.retainAll(unread);
      for (String name : unread) {
        own = own.without(name);
      }
      entrants.put(method, own);
    }
    for (String name : readByNone) {
      check.check(
          call.command(), call.type(), entrants.values().iterator().next().with(name, true));
    }
    return entrants;
  }

  private static Fields row(Fields fields) {
    Map<String, @Nullable Object> all = fields.brief().without("warnings", "provenance").asMap();
    Map<String, @Nullable Object> row = new LinkedHashMap<>(all);
    if (COMPARED.subList(0, 2).stream().anyMatch(all::containsKey)) {
      row.keySet().removeIf(name -> !name.equals("status") && !COMPARED.contains(name));
    }
    return Fields.of(row);
  }
}

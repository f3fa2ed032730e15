package org.aleator.runtime.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.api.Arguments;
import org.aleator.api.Command;
import org.aleator.api.InputException;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.platform.Watcher;
import org.aleator.api.result.Detail;
import org.aleator.api.result.Fields;
import org.aleator.api.result.Provenance;
import org.aleator.api.result.Result;
import org.aleator.runtime.options.Words;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stored result's command again, from its provenance. A job that the clock stopped may note
 * under {@code replay} the options that make it do the same work again; an empty value takes an
 * option away.
 */
@Command(
    name = "job:replay",
    summary = "Run a saved result again, and say whether the bits match",
    example = "result.json")
public record JobReplay(Platform platform) implements Operation<JobReplay.Options> {
  private static final int MOST_NAMED = 10;

  public record Options(
      @Option(value = "The result, as --out FILE.json or --json wrote it", positional = true)
          Fields result) {}

  record Comparison(
      boolean identical, List<String> changed, List<String> differences, @Detail Fields replayed) {}

  @Override
  public Comparison run(Options options, Run run) {
    if (!(options.result().asMap().get("provenance") instanceof Fields was)
        || !(was.asMap().get("command") instanceof String command)
        || command.isEmpty()) {
      throw new InputException(
          "This is not the result of a command: it has no provenance. Save one with --out FILE.json.");
    }
    if (was.number("format") > Provenance.FORMAT) {
      throw new InputException(
          "The result is in format "
              + was.get("format")
              + ", from a newer Aleator. This one reads up to format "
              + Provenance.FORMAT
              + ".");
    }
    if (command.matches("(plugin|job):.*|algo:use")) {
      throw new InputException(command + " changes the platform, and is not replayed.");
    }
    Result<?> again =
        platform.call(
            Settings.defaults()
                .watcher(
                    new Watcher() {
                      @Override
                      public void progress(double fraction) {
                        run.progress(fraction);
                      }

                      @Override
                      public boolean cancels() {
                        run.checkpoint();
                        return false;
                      }
                    }),
            command,
            arguments(was, options.result().asMap().get("status")));
    run.checkpoint();
    Fields stored = options.result().without("provenance", "tables");
    Fields whole = again.fields().without("provenance", "tables");
    Fields fresh =
        stored.equals(whole) || stored.asMap().keySet().containsAll(whole.details())
            ? whole
            : whole.brief();
    boolean identical = stored.equals(fresh) || stored.equals(whole.brief());
    List<String> changed = changes(was, again.provenance());
    changed.forEach(run::warn);
    return new Comparison(
        identical,
        changed,
        identical ? List.of() : differences("", stored, fresh).limit(MOST_NAMED).toList(),
        whole);
  }

  /** Nothing is written again, and a job that finished is given all the time it needs. */
  private static Arguments arguments(Fields provenance, @Nullable Object status) {
    Map<String, List<String>> text = new LinkedHashMap<>();
    part(provenance, "arguments")
        .forEach(
            (name, values) ->
                text.put(
                    name,
                    values instanceof List<?> all
                        ? all.stream().map(String::valueOf).toList()
                        : List.of(String.valueOf(values))));
    Map<String, @Nullable Object> amendments = part(provenance, "replay");
    text.keySet()
        .removeAll(
            "cancelled".equals(status) && amendments.isEmpty()
                ? Set.of("out", "plot", "cluster")
                : Set.of("out", "plot", "cluster", "timeout"));
    amendments.forEach(
        (name, value) ->
            text.put(name, "".equals(value) ? List.of() : List.of(String.valueOf(value))));

    return Words.fromText(text, "be replayed").with("seed", String.valueOf(provenance.get("seed")));
  }

  private static Map<String, @Nullable Object> part(Fields fields, String name) {
    return fields.asMap().get(name) instanceof Fields inner ? inner.asMap() : Map.of();
  }

  private static List<String> changes(Fields was, Provenance now) {
    List<String> changes = new ArrayList<>();
    part(was, "inputs")
        .forEach(
            (file, digest) -> {
              if (!Objects.equals(digest, now.inputs().get(file))) {
                changes.add("The input " + file + " has changed.");
              }
            });
    List<Fields> before =
        was.asMap().get("algorithms") instanceof List<?> all
            ? all.stream().filter(Fields.class::isInstance).map(Fields.class::cast).toList()
            : List.of();
    for (Provenance.Used used : now.algorithms()) {
      List<Fields> ofKind =
          before.stream().filter(old -> used.kind().equals(old.get("kind"))).toList();
      Optional<Fields> same =
          ofKind.stream().filter(old -> used.name().equals(old.get("name"))).findFirst();
      if (same.isPresent() && !same.get().equals(Fields.of(used))) {
        changes.add(
            "The "
                + used.kind()
                + " "
                + used.name()
                + " was from "
                + same.get().get("bundle")
                + " "
                + same.get().get("version")
                + ", and is now from "
                + used.bundle()
                + " "
                + used.version()
                + ".");
      } else if (same.isEmpty() && ofKind.size() == 1 && !used.kind().equals("converter")) {
        changes.add(
            "The "
                + used.kind()
                + " was "
                + ofKind.get(0).get("name")
                + ", and is now "
                + used.name()
                + ".");
      }
    }
    return changes;
  }

  private static Stream<String> differences(String path, Fields stored, Fields fresh) {
    return Stream.concat(stored.asMap().keySet().stream(), fresh.asMap().keySet().stream())
        .distinct()
        .flatMap(
            name -> {
              Object a = stored.asMap().get(name);
              Object b = fresh.asMap().get(name);
              if (a instanceof Fields left && b instanceof Fields right) {
                return differences(path + name + "/", left, right);
              }
              return Fields.of(Collections.singletonList(a))
                      .equals(Fields.of(Collections.singletonList(b)))
                  ? Stream.empty()
                  : Stream.of(path + name);
            });
  }
}

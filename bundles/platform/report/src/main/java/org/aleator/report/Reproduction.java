package org.aleator.report;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.api.Run;
import org.aleator.internal.Transcript;

/** The end of a report: the seeds, the inputs and the versions that repeat it. */
final class Reproduction {
  private Reproduction() {}

  static List<Report.Block> of(
      Transcript transcript, byte[] script, RunReport.Options options, Run run) {
    String call =
        Stream.concat(Stream.of(options.script()), options.argument().stream())
            .map(
                word ->
                    word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
            .collect(
                Collectors.joining(
                    " ", "aleator report:run ", " --seed " + run.seed() + " --out FILE"));
    Map<String, String> inputs = new LinkedHashMap<>(Map.of(options.script(), digest(script)));
    inputs.putAll(transcript.inputs());
    return Stream.concat(
            Stream.of(
                new Report.Words(new Prose("## To repeat this report")), new Report.Code(call)),
            Stream.of(
                    table("Seeds", List.of("command", "seed"), seeds(transcript)),
                    table(
                        "Inputs",
                        List.of("file", "SHA-256"),
                        inputs.entrySet().stream()
                            .map(
                                input ->
                                    List.of(
                                        input.getKey(), input.getValue().replace("sha256:", "")))
                            .toList()),
                    table("Versions", List.of("software", "version"), versions(transcript)))
                .filter(table -> !table.table().rows().isEmpty()))
        .map(Report.Block.class::cast)
        .toList();
  }

  private static Report.Tabular table(String title, List<String> header, List<List<String>> rows) {
    return new Report.Tabular(new PrintedTable(title, header, rows, List.of(false, false)), "");
  }

  private static String digest(byte[] bytes) {
    try {
      return "sha256:"
          + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Of the commands that drew random numbers, or that may have by a closure. */
  private static List<List<String>> seeds(Transcript transcript) {
    return transcript.ran().stream()
        .filter(
            ran ->
                ran.algorithms().stream().anyMatch(used -> used.kind().equals("rng"))
                    || ran.arguments().containsKey("seed"))
        .map(ran -> List.of(ran.command(), Long.toString(ran.seed())))
        .distinct()
        .toList();
  }

  private static List<List<String>> versions(Transcript transcript) {
    Map<String, Set<String>> bundles = new TreeMap<>();
    transcript.ran().stream()
        .flatMap(ran -> ran.algorithms().stream())
        .filter(used -> !used.bundle().equals("host"))
        .forEach(
            used ->
                bundles
                    .computeIfAbsent(used.version(), version -> new TreeSet<>())
                    .add(used.bundle()));
    List<List<String>> rows = new ArrayList<>();
    bundles.forEach((version, names) -> rows.add(List.of(String.join(", ", names), version)));
    transcript.ran().stream()
        .flatMap(ran -> Stream.ofNullable(ran.notes().get("duckdb")))
        .distinct()
        .forEach(version -> rows.add(List.of("DuckDB", version.toString())));
    rows.add(
        List.of(
            "Java, on " + System.getProperty("os.name") + " " + System.getProperty("os.arch"),
            System.getProperty("java.version")));
    return rows;
  }
}

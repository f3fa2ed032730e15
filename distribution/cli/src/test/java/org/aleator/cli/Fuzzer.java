package org.aleator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.aleator.api.Arguments;
import org.aleator.api.InputException;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.platform.Watcher;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;

/**
 * Damages valid input at random and gives it to each parser. It prints every distinct Java
 * exception and every slow answer, with the shortest input found. Its arguments are a seed, the
 * seconds for each parser and, if not all, a pattern of their names. It is run by hand from the
 * project's root.
 */
public final class Fuzzer {
  private static final String DATA = "examples/data/patients.csv";
  private static final Pattern TOKEN = Pattern.compile("(?s)[\\w.]+|\\s+|.");
  private static final String[] ODD =
      ("0 -1 1e999 2147483647 99999999999999999999 0.5 NaN null true \"\" \"x\" [] {} [[]] [null] ( ) [ ] { } , ; : | ~ ^ * / - + ' \" ` \\ # % $ < > = ! ? . \n \r \t \0 \u00ff x days")
          .split(" ", -1);

  private final Platform platform;
  private final Path folder;
  private final SplittableRandom random;
  private final Map<String, String> findings = new TreeMap<>();
  private volatile String failure = "";

  /** A parser: valid inputs, and the command that takes one. */
  private record Target(String name, List<String> seeds, Command command) {}

  private interface Command {
    List<String> of(String input) throws IOException;
  }

  private Fuzzer(Platform platform, Path folder, long seed) {
    this.platform = platform;
    this.folder = folder;
    this.random = new SplittableRandom(seed);
  }

  /** Runs it. */
  public static void main(String[] arguments) throws IOException {
    try (Platform platform = Aleator.start()) {
      Fuzzer fuzzer =
          new Fuzzer(platform, Files.createTempDirectory("fuzz"), Long.parseLong(arguments[0]));
      for (Target target : fuzzer.targets()) {
        if (arguments.length < 3 || target.name.matches(arguments[2])) {
          fuzzer.fuzz(target, Double.parseDouble(arguments[1]));
        }
      }
    }
  }

  private List<Target> targets() throws IOException {
    List<String> programs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("examples"))) {
      for (Path path : files.filter(path -> path.toString().endsWith(".stan")).sorted().toList()) {
        programs.add(Files.readString(path));
      }
    }
    String ols = "regression:ols --formula days~age*treatment";
    String glm = "regression:glm --formula age~poly(days,2)+treatment --family poisson";
    Path book = Path.of(saved("data:read", "t.xlsx"));
    return List.of(
        new Target(
            "tables",
            List.of(
                "Title\n\na;b;\"c\"\n1,5;2024-01-02;\"x\ny\"\n# z\n2.000,5;01/02/2024;NA\n;;\nTotal;;\n\nSource: s\n",
                "# a b\n1 2\n3 4\n",
                "\"\",x,2019\n\"1\",007,5%\n\"2\",12345678901234567890,$3\n\n,a,b\n1,2,3\n",
                "{\"N\": 2, \"X\": [[1, 2], [3, 4]], \"g\": [\"a\", null]}",
                "[{\"a\": 1, \"d\": \"2024-01-02\"}, {\"a\": [2]}]",
                text(saved("data:read", "t.json")),
                text(saved(ols, "r.json"))),
            input -> List.of("data:summary", file(input))),
        new Target(
            "workbooks",
            List.of(part(book)),
            input -> List.of("data:summary", withSheet(book, input))),
        new Target(
            "formulas",
            List.of(
                "sum(exp(-age^2 / 2) .* days[1:60]) + (age[1] > 3 ? [1, 2]' : rep_vector(0.5, 2))[1]",
                "normal_lpdf(days | mean(days), sd(days))",
                "quantile(days, 0.5) %/% {1, 2}[2]"),
            input -> List.of("model:eval", "--data", DATA, "--f", input)),
        new Target(
            "r-formulas",
            List.of(
                "log(days) ~ (age + treatment)^2 - 1 + I(age^2)",
                "days ~ . + poly(age, 3):factor(treatment) + offset(age)"),
            input -> List.of("regression:ols", "--data", DATA, "--formula", input)),
        new Target("stan", programs, input -> List.of("model:check", "--model", file(input))),
        new Target(
            "regression-fits",
            List.of(text(saved(ols, "f.json")), text(saved(glm, "f.json"))),
            input -> List.of("regression:predict", "--newdata", DATA, "--fit", file(input))),
        new Target(
            "learning-fits",
            List.of(
                text(saved("learning:pca --columns age,days", "f.json")),
                text(saved("learning:cluster --columns age,days --k 2", "f.json")),
                text(saved("learning:lda --label treatment", "f.json"))),
            input -> List.of("learning:predict", "--newdata", DATA, "--fit", file(input))));
  }

  private String saved(String command, String name) {
    String file = folder.resolve(name).toString();
    platform.call(
        Settings.seeded(1),
        Arguments.words(command + " --rows 12 --data " + DATA + " --out " + file));
    return file;
  }

  private static String text(String file) throws IOException {
    return Files.readString(Path.of(file));
  }

  private String file(String input) throws IOException {
    return Files.writeString(folder.resolve("input"), input, StandardCharsets.ISO_8859_1)
        .toString();
  }

  private static String part(Path book) throws IOException {
    try (ZipFile zip = new ZipFile(book.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(), UTF_8);
    }
  }

  private String withSheet(Path book, String sheet) throws IOException {
    Path copy = folder.resolve("input");
    try (ZipFile zip = new ZipFile(book.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : zip.stream().toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            entry.getName().endsWith("sheet1.xml")
                ? sheet.getBytes(UTF_8)
                : zip.getInputStream(entry).readAllBytes());
      }
    }
    return copy.toString();
  }

  private void fuzz(Target target, double seconds) throws IOException {
    findings.clear();
    int rounds = 0;
    int refused = 0;
    for (long end = System.nanoTime() + (long) (seconds * 1e9); System.nanoTime() < end; rounds++) {
      List<String> tokens =
          new ArrayList<>(
              TOKEN
                  .matcher(target.seeds.get(random.nextInt(target.seeds.size())))
                  .results()
                  .map(token -> token.group())
                  .toList());
      StringBuilder edits = new StringBuilder();
      for (int count = random.nextInt(1, 4); count > 0 && !tokens.isEmpty(); count--) {
        edits.append(damage(tokens));
      }
      String input = String.join("", tokens).replaceAll("[^\\x00-\\xff]", "?");
      refused +=
          attempt(target.command.of(input), input.length() < 200 ? input : edits.toString())
              ? 0
              : 1;
    }
    System.out.println(
        target.name
            + ": "
            + rounds
            + " inputs, "
            + refused
            + " refused, "
            + findings.size()
            + " faults");
    findings.forEach(
        (fault, input) ->
            System.out.println("  " + fault + "\n    " + input.replaceAll("\\s*\n\\s*", "\\\\n")));
  }

  /** Replaces, removes, inserts or repeats tokens, and says what it did where. */
  private String damage(List<String> tokens) {
    int at = random.nextInt(tokens.size());
    // Most damage to punctuation stops at the first check, so words and numbers get more of it.
    for (int tries = 0;
        tries < 2 && !Character.isLetterOrDigit(tokens.get(at).charAt(0));
        tries++) {
      at = random.nextInt(tokens.size());
    }
    String before = String.join("", tokens.subList(Math.max(0, at - 14), at));
    String old = tokens.get(at);
    String other =
        random.nextBoolean()
            ? ODD[random.nextInt(ODD.length)]
            : tokens.get(random.nextInt(tokens.size()));
    List<String> span = tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(1, 5)));
    String done;
    switch (random.nextInt(16)) {
      case 12, 13 -> {
        List<String> group = group(tokens, at);
        String by = ODD[random.nextInt(15)];
        done = String.join("", group) + " to " + by;
        group.clear();
        group.add(by);
      }
      case 14 -> {
        List<String> group = group(tokens, at);
        done = "nested 3000 deep " + String.join("", group);
        String open = group.get(0).matches("[(\\[{]") ? group.get(0) : "(";
        group.add(0, open.repeat(3000));
        group.add(String.valueOf(")]}".charAt("([{".indexOf(open))).repeat(3000));
      }
      case 15 -> {
        int comma = at + Math.max(0, tokens.subList(at, tokens.size()).indexOf(","));
        List<String> item = tokens.subList(Math.max(0, comma - 1), comma + 1);
        done = "removed the next " + String.join("", item);
        item.clear();
      }
      case 0, 1, 2 -> {
        done = "removed " + String.join("", span);
        span.clear();
      }
      case 3 -> {
        int times = random.nextInt(4) == 0 ? 5000 : 2;
        done = times + " times " + String.join("", span);
        tokens.add(at, String.join("", span).repeat(times - 1));
      }
      case 4, 5 -> {
        done = "inserted " + other;
        tokens.add(at, other);
      }
      default -> done = tokens.set(at, other).equals(other) ? "nothing" : old + " to " + other;
    }
    return "[after " + before + ": " + done.substring(0, Math.min(80, done.length())) + "] ";
  }

  /** The next pair of brackets and what is between them; or else the token itself. */
  private static List<String> group(List<String> tokens, int from) {
    int start = from;
    int depth = 0;
    for (int i = from; i < tokens.size(); i++) {
      if (tokens.get(i).matches("[(\\[{]") && depth++ == 0) {
        start = i;
      } else if (tokens.get(i).matches("[)\\]}]") && depth > 0 && --depth == 0) {
        return tokens.subList(start, i + 1);
      }
    }
    return tokens.subList(from, from + 1);
  }

  /** Whether the command took its input. */
  private boolean attempt(List<String> words, String input) {
    failure = "";
    long start = System.nanoTime();
    boolean taken = true;
    Watcher watcher =
        new Watcher() {
          @Override
          public void failed(Throwable cause) {
            failure = describe(cause);
          }
        };
    try {
      List<String> timed = Stream.concat(words.stream(), Stream.of("--timeout", "10s")).toList();
      Result<?> result = platform.call(Settings.seeded(1).watcher(watcher), timed);
      result.fields().tables();
    } catch (InputException refusal) {
      taken = false;
    } catch (RuntimeException | StackOverflowError e) {
      failure = describe(e);
    }
    String fault = failure.isEmpty() && System.nanoTime() - start > 5e9 ? "slow" : failure;
    if (!fault.isEmpty()) {
      findings.merge(fault, input, (a, b) -> a.length() <= b.length() ? a : b);
    }
    return taken;
  }

  private static String describe(Throwable cause) {
    return cause.getClass().getSimpleName()
        + Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.aleator"))
            .limit(2)
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining());
  }
}

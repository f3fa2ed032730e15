package org.aleator.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.api.Converter;
import org.aleator.api.platform.Platform;
import org.aleator.api.platform.Settings;
import org.aleator.api.result.Result;
import org.aleator.embed.Aleator;
import org.aleator.internal.Invocation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Any command, warmed, on real Felix. Its words are in a folder, where its result is left. */
@State(Scope.Benchmark)
public class CommandBenchmark {
  private static final Pattern READ_FIRST = Pattern.compile("(table|matrix|vector):(.+)");

  private final Platform platform = Aleator.start();
  private final List<Object> words = new ArrayList<>();

  /** Holds the file {@code words}, one word a line. */
  @Param("")
  public String folder = "";

  /** Reads the inputs, so that reading is not timed. */
  @Setup
  public void read() throws IOException {
    for (String word : Files.readAllLines(Path.of(folder, "words"))) {
      Matcher input = READ_FIRST.matcher(word);
      words.add(
          input.matches()
              ? platform
                  .run(run -> run.use(Converter.class, input.group(1)).convert(input.group(2), run))
                  .answer()
              : word);
    }
  }

  /** The command. */
  @Benchmark
  public Result<?> call() {
    return platform.call(Settings.defaults(), words);
  }

  /** Leaves the result, to be compared with the peer's. */
  @TearDown
  public void keepResult() throws IOException {
    try (platform;
        OutputStream out = Files.newOutputStream(Path.of(folder, "result.json"))) {
      new Invocation(platform, List.of("--json")).show(call().fields(), out);
    }
  }
}

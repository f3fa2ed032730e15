package org.aleator.mcmc.sampling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.aleator.api.mcmc.SamplingProblem;

/** Writes one chain as CmdStan does: its settings as comments, a header and a row for each draw. */
public final class StanCsv {
  /** The version of this layout. */
  private static final int FORMAT = 1;

  private final Writer out;
  private final StringBuilder line = new StringBuilder();
  private final int stepSizeColumn;
  private boolean begun;

  StanCsv(OutputStream stream, SamplingProblem problem, List<String> names, int chain, long seed)
      throws IOException {
    this.out = new OutputStreamWriter(stream, UTF_8);
    this.stepSizeColumn = names.indexOf("stepsize__");
    // Readers pick their parser by the version of Stan, so the file names the one whose layout it
    // has.
    out.write(
        "# stan_version_major = 2\n# stan_version_minor = 26\n# stan_version_patch = 0\n# model = aleator_model\n# aleator_format = "
            + FORMAT
            + "\n# method = sample (Default)\n#   sample\n#     num_samples = "
            + (long) problem.draws() * problem.thin()
            + "\n#     num_warmup = "
            + problem.warmup()
            + "\n#     save_warmup = 0\n#     thin = "
            + problem.thin()
            + "\n# id = "
            + chain
            + "\n# random\n#   seed = "
            + seed
            + "\n");
    out.write(
        names.stream()
            .map(name -> name.replaceAll("[\\[,]", ".").replace("]", ""))
            .collect(Collectors.joining(",", "", "\n")));
  }

  /** The name of one chain's file. */
  public static String fileOf(String file, int chain, int chains) {
    int dot = file.lastIndexOf('.');
    return chains == 1
        ? file
        : dot < 0 ? file + "_" + chain : file.substring(0, dot) + "_" + chain + file.substring(dot);
  }

  /** Whether a file is one that this class wrote, for the chain of this number. */
  static boolean isChain(Path file, int chain) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(1024), UTF_8);
      return head.startsWith("# stan_version_major")
          && head.contains("\n# aleator_format = ")
          && head.contains("\n# id = " + chain + "\n");
    } catch (IOException unreadable) {
      return false;
    }
  }

  void write(double[] row) {
    line.setLength(0);
    if (!begun && stepSizeColumn >= 0) {
      line.append("# Adaptation terminated\n# Step size = ")
          .append(row[stepSizeColumn])
          .append('\n');
    }
    begun = true;
    for (int j = 0; j < row.length; j++) {
      double x = row[j];
      if (x == (int) x) {
        line.append((int) x);
      } else if (Double.isFinite(x)) {
        line.append(x);
      } else {
        line.append(x > 0 ? "inf" : x < 0 ? "-inf" : "nan");
      }
      line.append(j + 1 < row.length ? ',' : '\n');
    }
    try {
      out.append(line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void finish() throws IOException {
    out.flush();
  }
}

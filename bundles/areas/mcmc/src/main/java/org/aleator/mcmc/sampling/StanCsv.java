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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.aleator.api.Algorithm;
import org.aleator.api.mcmc.Chain;
import org.aleator.api.mcmc.SamplingProblem;
import org.aleator.mcmc.hamiltonian.NutsChain;
import org.aleator.mcmc.metrics.CholeskyMetric;
import org.aleator.mcmc.metrics.DenseEstimator;
import org.aleator.mcmc.metrics.UnitEstimator;
import org.aleator.mcmc.tuning.AdaptedChain;

/** Writes one chain as CmdStan does: its settings as comments, a header and a row for each draw. */
public final class StanCsv {
  /** The version of this layout. */
  private static final int FORMAT = 1;

  private final Writer out;
  private final StringBuilder line = new StringBuilder();
  private final Chain chain;
  private final long begun = System.nanoTime();
  private long warmed;

  StanCsv(
      OutputStream stream,
      SamplingProblem problem,
      Chain chain,
      List<String> names,
      int number,
      long seed)
      throws IOException {
    this.out = new OutputStreamWriter(stream, UTF_8);
    this.chain = chain;
    // Readers pick their parser by the version of Stan, so the file names the one whose layout it
    // has.
    out.write(
        """
        # stan_version_major = 2
        # stan_version_minor = 26
        # stan_version_patch = 0
        # model = aleator_model
        # aleator_format = %s
        # method = sample (Default)
        #   sample
        #     num_samples = %s
        #     num_warmup = %s
        #     save_warmup = %s
        #     thin = %s
        %s# id = %s
        # random
        #   seed = %s
        """
            .formatted(
                FORMAT,
                (long) problem.draws() * problem.thin(),
                problem.warmup(),
                problem.saveWarmup() ? 1 : 0,
                problem.thin(),
                algorithm(problem),
                number,
                seed));
    out.write(
        names.stream()
            .map(name -> name.replaceAll("[\\[,]", ".").replace("]", ""))
            .collect(Collectors.joining(",", "", "\n")));
  }

  private String algorithm(SamplingProblem problem) {
    if (chain instanceof AdaptedChain adapted && adapted.tuned() instanceof NutsChain nuts) {
      return """
          #     adapt
          #       engaged = %s
          #       delta = %s
          #     algorithm = hmc
          #       hmc
          #         engine = nuts
          #           nuts
          #             max_depth = %s
          #         metric = %s
          #         aleator_estimator = %s
          """
          .formatted(
              problem.warmup() > 0 ? 1 : 0,
              adapted.adaptDelta(),
              nuts.maxDepth(),
              metricForm(adapted),
              nameOf(adapted.estimator()));
    }
    return "#     algorithm = "
        + (chain.position().length == 0 ? "fixed_param" : nameOf(problem.kernel()))
        + "\n#       metric = "
        + (chain instanceof AdaptedChain adapted ? metricForm(adapted) : "unit_e")
        + "\n";
  }

  private static String nameOf(Object algorithm) {
    Algorithm declared = algorithm.getClass().getAnnotation(Algorithm.class);
    return declared == null ? "unnamed" : declared.name().replaceAll("\\s", " ");
  }

  /**
   * The chains of one fit must agree on it, so a metric that may or may not be diagonal is given by
   * its diagonal.
   */
  private static String metricForm(AdaptedChain adapted) {
    return adapted.estimator() instanceof DenseEstimator
        ? "dense_e"
        : adapted.estimator() instanceof UnitEstimator ? "unit_e" : "diag_e";
  }

  /** Writes what the warm-up has settled. */
  void endWarmUp() throws IOException {
    warmed = System.nanoTime();
    if (chain.position().length > 0) {
      out.write("# Adaptation terminated\n");
    }
    if (!(chain instanceof AdaptedChain adapted)) {
      return;
    }
    out.write("# Step size = " + adapted.stepSize() + "\n");
    switch (metricForm(adapted)) {
      case "unit_e" -> out.write("# No free parameters for unit metric\n");
      case "diag_e" -> {
        out.write("# Diagonal elements of inverse mass matrix:\n");
        comment(adapted.metric().variances());
      }
      default -> {
        out.write("# Elements of inverse mass matrix:\n");
        int n = chain.position().length;
        for (int i = 0; i < n; i++) {
          comment(CholeskyMetric.column(adapted.metric(), i, n));
        }
      }
    }
  }

  private void comment(double[] values) throws IOException {
    out.write(
        Arrays.stream(values)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(", ", "# ", "\n")));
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
    long now = System.nanoTime();
    out.write(
        String.format(
            Locale.ROOT,
            "# \n#  Elapsed Time: %.3f seconds (Warm-up)\n#                %.3f seconds (Sampling)\n#                %.3f seconds (Total)\n# \n",
            (warmed - begun) / 1e9,
            (now - warmed) / 1e9,
            (now - begun) / 1e9));
    out.flush();
  }
}

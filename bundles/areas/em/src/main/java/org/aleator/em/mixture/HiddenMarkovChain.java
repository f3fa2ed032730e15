package org.aleator.em.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.em.ComponentLaw;
import org.aleator.api.em.Emission;
import org.aleator.api.em.LatentClassModel;
import org.aleator.api.linalg.Matrix;
import org.aleator.kernels.Order;

/**
 * A hidden Markov chain with its emissions. With every row of the transitions equal to the initial
 * law it is a mixture.
 */
public record HiddenMarkovChain(double[] initial, double[][] transition, List<Emission> laws) {
  /**
   * Each state's probability at each time, the expected transitions, and each row's log density
   * given those before.
   */
  public record Smoothed(double[][] states, double[][] moves, double[] logs) {}

  /** The chain of a stored model. */
  public static HiddenMarkovChain of(LatentClassModel model, Run run) {
    ComponentLaw family = run.use(ComponentLaw.class, model.family());
    int k = model.initial().length;
    int size = model.laws().length / k;
    return new HiddenMarkovChain(
        model.initial(),
        IntStream.range(0, k)
            .mapToObj(
                i ->
                    model.transition().length == 0
                        ? model.initial()
                        : Arrays.copyOfRange(model.transition(), i * k, (i + 1) * k))
            .toArray(double[][]::new),
        IntStream.range(0, k)
            .mapToObj(
                j ->
                    family.restore(
                        model.columns().size(),
                        Arrays.copyOfRange(model.laws(), j * size, (j + 1) * size)))
            .toList());
  }

  /** The order of the laws by their first mean. */
  static int[] order(List<Emission> laws) {
    return Order.of(laws.stream().mapToDouble(law -> law.mean()[0]).toArray());
  }

  LatentClassModel stored(String family, List<String> columns, List<String> levels) {
    return new LatentClassModel(
        family,
        columns,
        levels,
        initial,
        Arrays.stream(transition).flatMapToDouble(Arrays::stream).toArray(),
        laws.stream().map(Emission::numbers).flatMapToDouble(Arrays::stream).toArray());
  }

  Matrix means() {
    return Matrix.of(laws.stream().map(Emission::mean).toArray(double[][]::new));
  }

  Optional<List<Matrix>> covariances() {
    int d = laws.get(0).mean().length;
    return laws.get(0) instanceof NormalEmission
        ? Optional.of(
            laws.stream()
                .map(law -> Matrix.wrap(d, d, ((NormalEmission) law).covariance()))
                .toList())
        : Optional.empty();
  }

  /**
   * The class probabilities and log densities of independent rows, whose weights are the initial
   * law.
   */
  public Smoothed separately(double[][] x) {
    double[][] r = FiniteMixture.joint(initial, laws, x);
    return new Smoothed(r, new double[0][], ProbabilityVectors.normalize(r));
  }

  private double[][] logDensities(double[][] x) {
    return laws.stream().map(law -> law.logDensity(x)).toArray(double[][]::new);
  }

  /**
   * The forward and backward passes over one sequence. The backward one works on probabilities
   * alone, so it cannot overflow.
   */
  public Smoothed smooth(double[][] x, Run run) {
    int k = initial.length;
    int n = x[0].length;
    double[][] r = logDensities(x);
    double[] logs = ProbabilityVectors.normalize(r);
    double[] ahead = initial.clone();
    for (int t = 0; t < n; t++) {
      if (t % 4096 == 0) {
        run.checkpoint();
      }
      double total = 0;
      for (int j = 0; j < k; j++) {
        r[j][t] *= ahead[j];
        total += r[j][t];
      }
      if (total > 1e-250) {
        logs[t] += Math.log(total);
      } else {
        logs[t] = rescue(x, t, ahead, r);
        total = 1;
      }
      for (int j = 0; j < k; j++) {
        r[j][t] /= total;
      }
      predict(r, t, ahead);
    }
    double[][] moves = new double[k][k];
    for (int t = n - 2; t >= 0; t--) {
      predict(r, t, ahead);
      for (int i = 0; i < k; i++) {
        double total = 0;
        for (int j = 0; j < k; j++) {
          double both = ahead[j] > 0 ? r[i][t] * transition[i][j] / ahead[j] * r[j][t + 1] : 0;
          moves[i][j] += both;
          total += both;
        }
        r[i][t] = total;
      }
    }
    return new Smoothed(r, moves, logs);
  }

  /**
   * Repeats on the log scale a step at which only states that cannot be reached explain the row.
   */
  private double rescue(double[][] x, int t, double[] ahead, double[][] r) {
    double[][] joint =
        FiniteMixture.joint(
            ahead, laws, Arrays.stream(x).map(c -> new double[] {c[t]}).toArray(double[][]::new));
    double log = ProbabilityVectors.normalize(joint)[0];
    for (int j = 0; j < ahead.length; j++) {
      r[j][t] = joint[j][0];
    }
    return log;
  }

  private void predict(double[][] r, int t, double[] ahead) {
    Arrays.fill(ahead, 0);
    for (int i = 0; i < ahead.length; i++) {
      for (int j = 0; j < ahead.length; j++) {
        ahead[j] += r[i][t] * transition[i][j];
      }
    }
  }

  /** The most probable path, by Viterbi's algorithm. */
  public int[] decode(double[][] x) {
    int k = initial.length;
    int n = x[0].length;
    double[][] best = logDensities(x);
    double[][] moves =
        Arrays.stream(transition)
            .map(row -> Arrays.stream(row).map(Math::log).toArray())
            .toArray(double[][]::new);
    int[][] back = new int[k][n];
    for (int t = 0; t < n; t++) {
      for (int j = 0; j < k; j++) {
        for (int i = 1; t > 0 && i < k; i++) {
          if (best[i][t - 1] + moves[i][j] > best[back[j][t]][t - 1] + moves[back[j][t]][j]) {
            back[j][t] = i;
          }
        }
        best[j][t] +=
            t == 0 ? Math.log(initial[j]) : best[back[j][t]][t - 1] + moves[back[j][t]][j];
      }
    }
    int[] path = new int[n];
    path[n - 1] = likeliest(best, n - 1);
    for (int t = n - 1; t > 0; t--) {
      path[t - 1] = back[path[t]][t];
    }
    return path;
  }

  /** The class with the greatest value in a row. */
  public static int likeliest(double[][] values, int row) {
    return IntStream.range(0, values.length)
        .reduce((a, b) -> values[b][row] > values[a][row] ? b : a)
        .orElseThrow();
  }

  /** A random sequence of that many columns, and a last one of its states, counted from 1. */
  public double[][] simulate(int columns, int n, Run run) {
    List<Supplier<double[]>> samplers = laws.stream().map(law -> law.sampler(run)).toList();
    double[][] x = new double[columns + 1][n];
    double[] chances = initial;
    for (int t = 0; t < n; t++) {
      run.checkpoint();
      int state = ProbabilityVectors.draw(chances, run.stream());
      double[] row = samplers.get(state).get();
      for (int a = 0; a < columns; a++) {
        x[a][t] = row[a];
      }
      x[columns][t] = state + 1;
      chances = transition[state];
    }
    return x;
  }
}

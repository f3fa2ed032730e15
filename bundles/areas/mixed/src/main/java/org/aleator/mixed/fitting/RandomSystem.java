package org.aleator.mixed.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.api.Run;
import org.aleator.api.linalg.CholeskyMethod;
import org.aleator.api.linalg.Matrix;
import org.aleator.mixed.design.Grouping;
import org.aleator.mixed.sparse.EliminationGraph;
import org.aleator.mixed.sparse.FactorPattern;
import org.aleator.mixed.sparse.SparseCholesky;

/**
 * The random effects as b = Lambda u, with u standard normal, and the matrix Lambda' Z'WZ Lambda +
 * I of their equations (Bates and others, 2015). That matrix has a block for each level, and one
 * for each pair of levels that share a row, so memory grows with the rows and with the factor's
 * entries.
 *
 * <p>The parameters are the inverse hyperbolic sines of Lambda's entries. They have no bounds,
 * since turning a column of Lambda over changes nothing; they pass through zero, and act as
 * logarithms far from it.
 */
final class RandomSystem {
  private final List<Grouping> groupings;
  private final FactorPattern pattern;

  /** For each grouping: the position in u of each level's first effect. */
  private final int[][] positions;

  private final List<Blocks> blocks = new ArrayList<>();
  private final CholeskyMethod cholesky;
  private final Run run;

  /**
   * The blocks between the levels of two groupings, or of one with itself.
   *
   * @param ofRow the block that each row adds to
   * @param places for each block in turn: where each of its entries goes in the factor
   */
  private record Blocks(int first, int second, int[] ofRow, int[] places) {}

  RandomSystem(List<Grouping> groupings, Run run) {
    this.groupings = groupings;
    this.run = run;
    cholesky = run.use(CholeskyMethod.class);
    int count = groupings.size();
    int[] firstNodes = new int[count + 1];
    for (int g = 0; g < count; g++) {
      firstNodes[g + 1] = firstNodes[g] + groupings.get(g).levels();
    }
    EliminationGraph graph = new EliminationGraph(firstNodes[count]);
    for (int g = 0; g < count; g++) {
      for (int h = 0; h < g; h++) {
        for (int i = 0; i < codes(g).length; i++) {
          graph.join(firstNodes[g] + codes(g)[i], firstNodes[h] + codes(h)[i]);
        }
      }
    }
    FactorPattern found =
        new FactorPattern(
            graph,
            groupings.stream()
                .flatMapToInt(g -> IntStream.generate(g::width).limit(g.levels()))
                .toArray(),
            run);
    pattern = found;
    positions =
        IntStream.range(0, count)
            .mapToObj(
                g ->
                    IntStream.range(firstNodes[g], firstNodes[g + 1])
                        .map(found::position)
                        .toArray())
            .toArray(int[][]::new);
    for (int g = 0; g < count; g++) {
      for (int h = 0; h <= g; h++) {
        blocks.add(between(g, h));
      }
    }
  }

  private int[] codes(int grouping) {
    return groupings.get(grouping).factor().codes();
  }

  private Blocks between(int g, int h) {
    int[] a = codes(g);
    int[] b = codes(h);
    long[] pairs = IntStream.range(0, a.length).mapToLong(i -> (long) a[i] << 32 | b[i]).toArray();
    long[] seen =
        g == h
            ? IntStream.range(0, positions[g].length)
                .mapToLong(level -> (long) level << 32 | level)
                .toArray()
            : distinct(pairs);
    int rows = groupings.get(g).width();
    int columns = groupings.get(h).width();
    int[] places = new int[Matrix.size(seen.length, (long) rows * columns)];
    Arrays.setAll(
        places,
        at -> {
          long pair = seen[at / (rows * columns)];
          return pattern.place(
              positions[g][(int) (pair >> 32)] + at / columns % rows,
              positions[h][(int) pair] + at % columns);
        });
    return new Blocks(
        g,
        h,
        g == h
            ? a
            : Arrays.stream(pairs).mapToInt(pair -> Arrays.binarySearch(seen, pair)).toArray(),
        places);
  }

  private static long[] distinct(long[] values) {
    long[] sorted = Arrays.stream(values).sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToLong(i -> sorted[i])
        .toArray();
  }

  /** The length of u. */
  int size() {
    return pattern.size();
  }

  /** Whether each parameter is on the diagonal of its Lambda. */
  List<Boolean> diagonal() {
    return groupings.stream()
        .flatMap(g -> Arrays.stream(g.entries()).mapToObj(at -> at / g.width() == at % g.width()))
        .toList();
  }

  /** Each grouping's Lambda by rows, from the first so many of these parameters. */
  double[][] lambdas(double[] parameters) {
    double[][] lambdas = new double[groupings.size()][];
    for (int g = 0, next = 0; g < lambdas.length; g++) {
      lambdas[g] = new double[groupings.get(g).width() * groupings.get(g).width()];
      for (int at : groupings.get(g).entries()) {
        lambdas[g][at] = Math.sinh(parameters[next++]);
      }
    }
    return lambdas;
  }

  /**
   * Parameters near those of a linear model with these residuals, from the one-way analysis of
   * variance of each column on its own.
   */
  double[] momentStart(double[] residuals, double[] weights) {
    int n = residuals.length;
    double total =
        IntStream.range(0, n).mapToDouble(i -> weights[i] * residuals[i] * residuals[i]).sum()
            / Arrays.stream(weights).sum();
    DoubleStream.Builder shares = DoubleStream.builder();
    for (Grouping grouping : groupings) {
      for (int entry : grouping.entries()) {
        int j = entry / grouping.width();
        shares.add(
            j == entry % grouping.width()
                ? Math.max(
                    0.02, variance(grouping, grouping.z()[j], residuals, weights, total) / total)
                : 0);
      }
    }
    double[] each = shares.build().toArray();
    double left = Math.max(0.1, 1 - Arrays.stream(each).sum());
    return Arrays.stream(each)
        .map(share -> Math.log(Math.sqrt(share / left) + Math.sqrt(1 + share / left)))
        .toArray();
  }

  private static double variance(
      Grouping grouping, double[] z, double[] residuals, double[] weights, double total) {
    double[] products = new double[grouping.levels()];
    double[] squares = new double[products.length];
    int[] codes = grouping.factor().codes();
    for (int i = 0; i < z.length; i++) {
      products[codes[i]] += weights[i] * z[i] * residuals[i];
      squares[codes[i]] += weights[i] * z[i] * z[i];
    }
    double excess =
        IntStream.range(0, squares.length)
            .filter(l -> squares[l] > 0)
            .mapToDouble(l -> products[l] * products[l] / squares[l] - total)
            .sum();
    return excess / Math.max(1, Arrays.stream(squares).sum() - squares.length);
  }

  /** The blocks of Z'WZ. */
  List<double[]> crossProducts(double[] weights) {
    List<double[]> all = new ArrayList<>();
    for (Blocks pair : blocks) {
      double[][] a = groupings.get(pair.first()).z();
      double[][] b = groupings.get(pair.second()).z();
      double[] sums = new double[pair.places().length];
      int size = a.length * b.length;
      for (int entry = 0; entry < size; entry++) {
        double[] x = a[entry / b.length];
        double[] y = b[entry % b.length];
        for (int i = 0; i < weights.length; i++) {
          sums[pair.ofRow()[i] * size + entry] += weights[i] * x[i] * y[i];
        }
      }
      all.add(sums);
    }
    return all;
  }

  /** The factor of Lambda' Z'WZ Lambda + I; none if that has overflowed. */
  Optional<SparseCholesky> factor(double[][] lambdas, List<double[]> crossProducts) {
    SparseCholesky matrix = new SparseCholesky(pattern);
    for (int k = 0; k < blocks.size(); k++) {
      addBlocks(blocks.get(k), lambdas, crossProducts.get(k), matrix);
    }
    return matrix.factor(cholesky, run) ? Optional.of(matrix) : Optional.empty();
  }

  private void addBlocks(Blocks pair, double[][] lambdas, double[] sums, SparseCholesky matrix) {
    int rows = groupings.get(pair.first()).width();
    int columns = groupings.get(pair.second()).width();
    double[] left = lambdas[pair.first()];
    double[] right = lambdas[pair.second()];
    int[] places = pair.places();
    if (rows * columns == 1) {
      for (int at = 0; at < sums.length; at++) {
        matrix.add(places[at], left[0] * right[0] * sums[at]);
      }
      return;
    }
    double[] line = new double[columns];
    for (int at = 0; at < sums.length; at += rows * columns) {
      for (int i = 0; i < rows; i++) {
        Arrays.fill(line, 0);
        for (int a = i; a < rows; a++) {
          for (int b = 0; b < columns; b++) {
            line[b] += left[a * rows + i] * sums[at + a * columns + b];
          }
        }
        for (int j = 0; j < (pair.first() == pair.second() ? i + 1 : columns); j++) {
          double sum = 0;
          for (int b = j; b < columns; b++) {
            sum += line[b] * right[b * columns + j];
          }
          matrix.add(places[at + i * columns + j], sum);
        }
      }
    }
  }

  /** Z' v. */
  double[] gather(double[] v) {
    double[] sums = new double[size()];
    for (int g = 0; g < positions.length; g++) {
      int[] codes = codes(g);
      double[][] z = groupings.get(g).z();
      for (int j = 0; j < z.length; j++) {
        for (int i = 0; i < v.length; i++) {
          sums[positions[g][codes[i]] + j] += z[j][i] * v[i];
        }
      }
    }
    return sums;
  }

  /** Adds Z b to eta, and returns it. */
  double[] scatter(double[] b, double[] eta) {
    for (int g = 0; g < positions.length; g++) {
      int[] codes = codes(g);
      double[][] z = groupings.get(g).z();
      for (int j = 0; j < z.length; j++) {
        for (int i = 0; i < eta.length; i++) {
          eta[i] += z[j][i] * b[positions[g][codes[i]] + j];
        }
      }
    }
    return eta;
  }

  /** Lambda u, or Lambda' u. */
  double[] times(double[][] lambdas, boolean transposed, double[] u) {
    double[] out = new double[u.length];
    for (int g = 0; g < positions.length; g++) {
      int k = groupings.get(g).width();
      for (int entry : groupings.get(g).entries()) {
        int to = transposed ? entry % k : entry / k;
        int from = transposed ? entry / k : entry % k;
        for (int at : positions[g]) {
          out[at + to] += lambdas[g][entry] * u[at + from];
        }
      }
    }
    return out;
  }

  /** The effects of one level, for the original columns. */
  double[] effects(double[] b, int grouping, int level) {
    Grouping own = groupings.get(grouping);
    return own.original()
        .times(
            Arrays.copyOfRange(
                b, positions[grouping][level], positions[grouping][level] + own.width()));
  }
}

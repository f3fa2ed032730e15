package org.aleator.mcmc.lattice;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.RandomField;
import org.aleator.api.rng.RandomStream;
import org.aleator.kernels.Elementary;
import org.aleator.kernels.Vectors;
import org.aleator.mcmc.finite.CouplingFromThePast;

/**
 * Sites by rows, each pulled by its field and by the sum of its neighbours.
 *
 * @param columns the length of a row
 * @param neighbors those of each site
 * @param coupling the weight of their sum
 * @param fields the external field at each site
 */
public record LatticeField(int columns, int[][] neighbors, double coupling, double[] fields) {
  static LatticeField of(RandomField field, Run run) {
    double[] fields = field.external().values();
    int columns = field.external().columns();
    int[][] neighbors = new int[fields.length][];
    for (int site = 0; site < fields.length; site++) {
      if (site % columns == 0) {
        run.checkpoint();
      }
      neighbors[site] = around(site, field);
    }
    return new LatticeField(columns, neighbors, field.coupling(), fields);
  }

  /**
   * On a narrow periodic lattice two directions can reach the same site, which still makes one
   * edge.
   */
  private static int[] around(int site, RandomField field) {
    int rows = field.external().rows();
    int columns = field.external().columns();
    return IntStream.range(0, 9)
        .filter(k -> field.neighbors() == 8 || k % 2 == 1)
        .map(
            k -> {
              int i = site / columns + k / 3 - 1;
              int j = site % columns + k % 3 - 1;
              return field.periodic() || (i >= 0 && i < rows && j >= 0 && j < columns)
                  ? Math.floorMod(i, rows) * columns + Math.floorMod(j, columns)
                  : site;
            })
        .filter(other -> other != site)
        .distinct()
        .toArray();
  }

  /** The number of sites. */
  public int size() {
    return fields.length;
  }

  private double neighborSum(double[] x, int site) {
    double sum = 0;
    for (int other : neighbors[site]) {
      sum += x[other];
    }
    return sum;
  }

  /**
   * A Gibbs sweep of spins. With a coupling of 0 or more, the same uniform values keep two states
   * in order.
   */
  public void sweepSpins(double[] x, double[] uniforms) {
    for (int site = 0; site < x.length; site++) {
      x[site] =
          uniforms[site]
                      * (1 + Elementary.exp(-2 * (fields[site] + coupling * neighborSum(x, site))))
                  < 1
              ? 1
              : -1;
    }
  }

  /** A Gibbs sweep of normal values with this conditional standard deviation. */
  public void sweepNormals(double[] x, double sd, double[] normals) {
    for (int site = 0; site < x.length; site++) {
      x[site] = fields[site] + coupling * neighborSum(x, site) + sd * normals[site];
    }
  }

  /** The mean value, its size, the mean square, and the mean product over the edges. */
  public Map<String, Double> statistics(double[] x) {
    double products = 0;
    long ends = 0;
    for (int site = 0; site < x.length; site++) {
      products += x[site] * neighborSum(x, site);
      ends += neighbors[site].length;
    }
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("mean", Vectors.sum(x, 0, x.length) / x.length);
    statistics.put("absolute_mean", Math.abs(Vectors.sum(x, 0, x.length)) / x.length);
    statistics.put("mean_square", Vectors.dot(x, x) / x.length);
    statistics.put("neighbor_product", products / Math.max(1, ends));
    return statistics;
  }

  /** The values as a matrix. */
  public Matrix picture(double[] x) {
    return Matrix.wrap(size() / columns, columns, Arrays.copyOf(x, size()));
  }

  /** The chains from all spins up and all down, between which every other lies. */
  public CouplingFromThePast.Coupling extremes() {
    if (coupling < 0) {
      throw new InputException(
          "Monotone coupling needs --coupling 0 or more, not " + coupling + ".");
    }
    double[] top = new double[size()];
    double[] bottom = new double[size()];
    double[] uniforms = new double[size()];
    return new CouplingFromThePast.Coupling() {
      @Override
      public void reset() {
        Arrays.fill(top, 1);
        Arrays.fill(bottom, -1);
      }

      @Override
      public void step(RandomStream stream) {
        stream.uniforms(uniforms, uniforms.length);
        sweepSpins(top, uniforms);
        sweepSpins(bottom, uniforms);
      }

      @Override
      public Optional<double[]> common() {
        return Arrays.equals(top, bottom) ? Optional.of(top) : Optional.empty();
      }
    };
  }
}

package org.aleator.mcmc.lattice;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.linalg.Matrix;

/** The options that describe a field. */
public record LatticeOptions(
    @Option(value = "The number of rows", byDefault = "16", min = 1, max = 4096) int size,
    @Option(value = "The number of columns, if it differs", min = 1, max = 4096)
        Optional<Integer> width,
    @Option(
            value = "The neighbours of a site: 4, or 8 with the diagonal ones",
            byDefault = "4",
            min = 4,
            max = 8)
        int neighbors,
    @Option("Join opposite sides") boolean periodic,
    @Option(
            value = "The weight of the neighbours' sum: J in the Ising model, b in the Gaussian",
            byDefault = "0.2")
        double coupling,
    @Option(
            value =
                "The external field H; in the Gaussian model, a constant in each conditional mean",
            byDefault = "0")
        double field) {
  /**
   * The lattice, with a further field at each site if a matrix gives one, and then of that matrix's
   * size.
   */
  public LatticeField lattice(Optional<Matrix> local) {
    if (neighbors != 4 && neighbors != 8) {
      throw new InputException("--neighbors must be 4 or 8, not " + neighbors + ".");
    }
    int rows = local.map(Matrix::rows).orElse(size);
    int columns = local.map(Matrix::columns).orElse(width.orElse(size));
    double[] fields = new double[rows * columns];
    Arrays.setAll(fields, site -> field + local.map(matrix -> matrix.values()[site]).orElse(0.0));
    if (fields.length == 0 || !Arrays.stream(fields).allMatch(Double::isFinite)) {
      throw new InputException("The matrix of fields must have a finite number for each site.");
    }
    return new LatticeField(
        columns,
        IntStream.range(0, fields.length)
            .mapToObj(site -> around(site, rows, columns))
            .toArray(int[][]::new),
        coupling,
        fields);
  }

  /**
   * On a narrow periodic lattice two directions can reach the same site, which still makes one
   * edge.
   */
  private int[] around(int site, int rows, int columns) {
    return IntStream.range(0, 9)
        .filter(k -> neighbors == 8 || k % 2 == 1)
        .map(
            k -> {
              int i = site / columns + k / 3 - 1;
              int j = site % columns + k % 3 - 1;
              return periodic || (i >= 0 && i < rows && j >= 0 && j < columns)
                  ? Math.floorMod(i, rows) * columns + Math.floorMod(j, columns)
                  : site;
            })
        .filter(other -> other != site)
        .distinct()
        .toArray();
  }
}

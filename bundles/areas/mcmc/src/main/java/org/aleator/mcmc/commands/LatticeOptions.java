package org.aleator.mcmc.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.linalg.Matrix;
import org.aleator.api.mcmc.RandomField;

/** The options that describe a field. */
public record LatticeOptions(
    @Option(
            value = "The number of rows",
            byDefault = "16",
            min = 1,
            max = 4096,
            usedWith = "!matrix")
        int size,
    @Option(
            value = "The number of columns, if it differs",
            min = 1,
            max = 4096,
            usedWith = "!matrix")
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
  RandomField lattice(Optional<Matrix> local) {
    int rows = local.map(Matrix::rows).orElse(size);
    int columns = local.map(Matrix::columns).orElse(width.orElse(size));
    return new RandomField(
        Matrix.tabulate(
            rows, columns, (i, j) -> field + local.map(matrix -> matrix.get(i, j)).orElse(0.0)),
        neighbors,
        periodic,
        coupling);
  }
}

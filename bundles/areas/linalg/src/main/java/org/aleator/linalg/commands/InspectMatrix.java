package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.Matrix;
import org.aleator.linalg.properties.MatrixProperties;
import org.osgi.service.component.annotations.Component;

/** What sort of matrix it is. */
@Component
@Command(
    name = "linalg:inspect",
    summary =
        "Tell a square matrix's symmetry, definiteness, dominance, discs, spectral radius and rotation",
    example = "--matrix '[[0,-1,0],[1,0,0],[0,0,1]]'",
    parts = {"gershgorin", "rotation_axis"})
public final class InspectMatrix implements Operation<InspectMatrix.Options> {
  public record Options(@Option("The square matrix") Matrix matrix) {}

  @Override
  public MatrixProperties run(Options options, Run run) {
    return MatrixProperties.of(options.matrix().requireFinite(), run);
  }
}

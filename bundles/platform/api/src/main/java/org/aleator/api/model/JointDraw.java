package org.aleator.api.model;

import java.util.List;
import org.aleator.api.rng.RandomStream;
import org.osgi.annotation.versioning.ProviderType;

/** Sampling statements, compiled to draw their variables together. */
@ProviderType
public interface JointDraw {
  /** The variables, in the order drawn. */
  List<String> variables();

  /** Makes count joint draws; draw i of variable j goes to {@code out[j][i]}. */
  void draw(RandomStream stream, double[][] out, int count);
}

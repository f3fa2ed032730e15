package org.aleator.api.plot;

import java.util.Optional;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.result.Fields;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Gives results their natural figures. They are asked in the order of their names, and a plugin can
 * add one for its commands.
 */
@ConsumerType
@Kind(name = "illustrator", summary = "Gives results their figures")
public interface Illustrator {
  /** The figure of a command's whole result, if this illustrator has one for it. */
  Optional<Figure> draw(String command, Fields result, Run run);
}

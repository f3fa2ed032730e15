/** Times to an event, some of which are censored: survival curves and proportional hazards. */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.survival;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

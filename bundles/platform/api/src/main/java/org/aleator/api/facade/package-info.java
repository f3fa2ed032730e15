/**
 * The typed front door: the main jobs of every area, as methods. Each runs the command of the same
 * job, so it has that command's defaults and gives the same bits.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.facade;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

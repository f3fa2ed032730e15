/**
 * What every algorithm and command is made of: the declarations, and the {@link
 * org.aleator.api.Run} that it is handed.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

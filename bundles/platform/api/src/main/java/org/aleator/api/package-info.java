/**
 * What every algorithm and command is made of: the declarations, and the {@link
 * org.aleator.api.Run} that it is handed.
 */
@Header(name = "Automatic-Module-Name", value = "org.aleator.api")
@Export
@Version("1.1.0")
@NullMarked
package org.aleator.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.bundle.Header;
import org.osgi.annotation.versioning.Version;

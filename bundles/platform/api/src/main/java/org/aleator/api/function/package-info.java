/**
 * The functions that problems are made of. A Java lambda and a compiled formula are
 * interchangeable; a formula overrides the defaults with exact derivatives and bulk loops. All must
 * be safe to call from several threads.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.aleator.api.function;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;

/** Runs conformance checks. */
@NullMarked
package org.aleator.runtime.checks;

import org.jspecify.annotations.NullMarked;

/** Writes the project of a new plugin. */
@NullMarked
package org.aleator.runtime.scaffold;

import org.jspecify.annotations.NullMarked;

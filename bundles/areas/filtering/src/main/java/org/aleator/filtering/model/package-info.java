/** Compiles sampling statements to the laws of a state-space model. */
@NullMarked
package org.aleator.filtering.model;

import org.jspecify.annotations.NullMarked;

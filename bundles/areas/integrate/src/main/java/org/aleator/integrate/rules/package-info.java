/** Nodes and weights. */
@NullMarked
package org.aleator.integrate.rules;

import org.jspecify.annotations.NullMarked;

/**
 * What is found out about a compiled formula or program: its value, its gradient's soundness and
 * its mode.
 */
@NullMarked
package org.aleator.model.analysis;

import org.jspecify.annotations.NullMarked;

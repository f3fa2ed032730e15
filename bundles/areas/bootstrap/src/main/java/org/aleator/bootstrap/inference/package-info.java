/** Errors, biases and intervals from replicates. */
@NullMarked
package org.aleator.bootstrap.inference;

import org.jspecify.annotations.NullMarked;

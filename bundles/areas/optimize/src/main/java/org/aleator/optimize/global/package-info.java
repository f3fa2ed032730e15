/**
 * The minimisers that look over a whole region. They give the best point seen, with no proof that
 * it is the best.
 */
@NullMarked
package org.aleator.optimize.global;

import org.jspecify.annotations.NullMarked;

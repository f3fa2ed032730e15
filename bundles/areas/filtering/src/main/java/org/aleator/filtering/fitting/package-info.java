/** Estimates of a model's parameters, by the minimisers and samplers of other bundles. */
@NullMarked
package org.aleator.filtering.fitting;

import org.jspecify.annotations.NullMarked;

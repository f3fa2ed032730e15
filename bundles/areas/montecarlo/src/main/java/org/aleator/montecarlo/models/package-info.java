/** What is simulated: sources of random variables, and quantities computed from them. */
@NullMarked
package org.aleator.montecarlo.models;

import org.jspecify.annotations.NullMarked;

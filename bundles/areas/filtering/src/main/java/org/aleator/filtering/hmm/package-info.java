/** Hidden Markov chains with known parameters. */
@NullMarked
package org.aleator.filtering.hmm;

import org.jspecify.annotations.NullMarked;

/** The samplers that suit any named law, and what all samplers ask of their targets. */
@NullMarked
package org.aleator.variates.methods;

import org.jspecify.annotations.NullMarked;

/** The samplers that need only an unnormalised density. */
@NullMarked
package org.aleator.variates.universal;

import org.jspecify.annotations.NullMarked;

/** What draws are worth: effective sample sizes, R-hat and warnings. */
@NullMarked
package org.aleator.mcmc.diagnostics;

import org.jspecify.annotations.NullMarked;

/** The answers of the commands, with their tables and figures. */
@NullMarked
package org.aleator.mcmc.reports;

import org.jspecify.annotations.NullMarked;

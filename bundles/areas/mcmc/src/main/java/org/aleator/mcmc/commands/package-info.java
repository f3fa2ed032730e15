/** The commands of Markov chains. */
@NullMarked
package org.aleator.mcmc.commands;

import org.jspecify.annotations.NullMarked;

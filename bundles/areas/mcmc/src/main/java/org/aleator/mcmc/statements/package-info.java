/** Targets, proposals and conditional laws that the user writes as formulas. */
@NullMarked
package org.aleator.mcmc.statements;

import org.jspecify.annotations.NullMarked;

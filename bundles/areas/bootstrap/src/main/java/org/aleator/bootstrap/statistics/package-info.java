/** Statistics made from formulas, commands, closures and linear models. */
@NullMarked
package org.aleator.bootstrap.statistics;

import org.jspecify.annotations.NullMarked;

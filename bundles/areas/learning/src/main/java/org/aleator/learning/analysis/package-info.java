/**
 * Analyses of a table: its complete rows as points, what is learnt from them, and the stored rule.
 */
@NullMarked
package org.aleator.learning.analysis;

import org.jspecify.annotations.NullMarked;

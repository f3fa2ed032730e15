/** Tests of proportions and of tables of counts. */
@NullMarked
package org.aleator.hypothesis.counts;

import org.jspecify.annotations.NullMarked;

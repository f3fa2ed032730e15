/** Tests of correlation. */
@NullMarked
package org.aleator.hypothesis.association;

import org.jspecify.annotations.NullMarked;

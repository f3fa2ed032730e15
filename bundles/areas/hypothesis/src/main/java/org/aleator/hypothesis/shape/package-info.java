/** Tests of a sample's law. */
@NullMarked
package org.aleator.hypothesis.shape;

import org.jspecify.annotations.NullMarked;

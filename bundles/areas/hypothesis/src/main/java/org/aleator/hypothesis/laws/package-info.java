/** The null laws of the tests' statistics, and the ranks and pictures that several tests share. */
@NullMarked
package org.aleator.hypothesis.laws;

import org.jspecify.annotations.NullMarked;

/** The checks that every algorithm of a kind must pass, a package for each area. */
@NullMarked
package org.aleator.conformance;

import org.jspecify.annotations.NullMarked;

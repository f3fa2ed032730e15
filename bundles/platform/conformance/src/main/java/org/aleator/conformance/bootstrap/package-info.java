/** The checks of bootstrap schemes and intervals. */
@NullMarked
package org.aleator.conformance.bootstrap;

import org.jspecify.annotations.NullMarked;

/** Tests that simulate a statistic under a hypothesis. */
@NullMarked
package org.aleator.bootstrap.significance;

import org.jspecify.annotations.NullMarked;

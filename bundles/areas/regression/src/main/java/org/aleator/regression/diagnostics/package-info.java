/** What is asked of finished fits: comparisons, dropped terms and influence. */
@NullMarked
package org.aleator.regression.diagnostics;

import org.jspecify.annotations.NullMarked;

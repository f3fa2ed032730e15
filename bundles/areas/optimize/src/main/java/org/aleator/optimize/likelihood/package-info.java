/** Maximum likelihood. */
@NullMarked
package org.aleator.optimize.likelihood;

import org.jspecify.annotations.NullMarked;

/** Classical tests. This bundle sees only the public API. */
@NullMarked
package org.aleator.hypothesis;

import org.jspecify.annotations.NullMarked;

/** The numerical layer as a service, for bundles that import only the API. */
@NullMarked
package org.aleator.numerics.layer;

import org.jspecify.annotations.NullMarked;

/** Mixed models. This bundle sees only the public API. */
@NullMarked
package org.aleator.mixed;

import org.jspecify.annotations.NullMarked;

/** What the bundles' own tests share. */
@NullMarked
package org.aleator.testing;

import org.jspecify.annotations.NullMarked;

/** Images in and out. */
@NullMarked
package org.aleator.signal.images;

import org.jspecify.annotations.NullMarked;

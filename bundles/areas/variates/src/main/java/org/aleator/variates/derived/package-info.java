/** Laws that are made from other laws. */
@NullMarked
package org.aleator.variates.derived;

import org.jspecify.annotations.NullMarked;

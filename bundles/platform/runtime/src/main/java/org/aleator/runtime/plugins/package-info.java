/** Installing, swapping and removing plugins while jobs run. */
@NullMarked
package org.aleator.runtime.plugins;

import org.jspecify.annotations.NullMarked;

/** Tables from files. */
@NullMarked
package org.aleator.data.tables;

import org.jspecify.annotations.NullMarked;

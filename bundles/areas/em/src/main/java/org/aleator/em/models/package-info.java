/** Models that supply their steps to the driver. */
@NullMarked
package org.aleator.em.models;

import org.jspecify.annotations.NullMarked;

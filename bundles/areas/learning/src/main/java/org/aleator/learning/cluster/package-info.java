/** Clustering. */
@NullMarked
package org.aleator.learning.cluster;

import org.jspecify.annotations.NullMarked;

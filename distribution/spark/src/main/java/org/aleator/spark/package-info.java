/** Runs replicated work on Apache Spark, which stays outside the OSGi container. */
@NullMarked
package org.aleator.spark;

import org.jspecify.annotations.NullMarked;

/** The runtime's ties to the OSGi framework. */
@NullMarked
package org.aleator.runtime.osgi;

import org.jspecify.annotations.NullMarked;

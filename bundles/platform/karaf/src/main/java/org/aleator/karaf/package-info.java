/** Aleator's commands in Karaf's console. Only the Karaf feature installs this bundle. */
@NullMarked
package org.aleator.karaf;

import org.jspecify.annotations.NullMarked;

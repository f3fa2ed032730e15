/** Runs Aleator inside an application. */
@NullMarked
package org.aleator.embed;

import org.jspecify.annotations.NullMarked;

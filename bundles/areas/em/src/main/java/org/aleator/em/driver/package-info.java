/** The loop, starts and standard errors that all models share. */
@NullMarked
package org.aleator.em.driver;

import org.jspecify.annotations.NullMarked;

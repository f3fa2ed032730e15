/** The variants of EM, each one step. */
@NullMarked
package org.aleator.em.methods;

import org.jspecify.annotations.NullMarked;

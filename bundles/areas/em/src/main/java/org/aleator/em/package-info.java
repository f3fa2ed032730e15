/** The EM algorithm and its models. */
@NullMarked
package org.aleator.em;

import org.jspecify.annotations.NullMarked;

/** The links of generalised linear models. */
@NullMarked
package org.aleator.regression.links;

import org.jspecify.annotations.NullMarked;

/** The platform behind the API: {@link org.aleator.runtime.Engine} joins the parts. */
@NullMarked
package org.aleator.runtime;

import org.jspecify.annotations.NullMarked;

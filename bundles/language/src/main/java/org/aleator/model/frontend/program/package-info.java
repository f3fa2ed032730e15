/**
 * Stan programs: their checks, their data, their parameters' constraints, and the compiled model.
 */
@NullMarked
package org.aleator.model.frontend.program;

import org.jspecify.annotations.NullMarked;

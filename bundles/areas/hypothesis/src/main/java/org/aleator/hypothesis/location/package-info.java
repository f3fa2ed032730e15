/** Tests of where samples are centred. */
@NullMarked
package org.aleator.hypothesis.location;

import org.jspecify.annotations.NullMarked;

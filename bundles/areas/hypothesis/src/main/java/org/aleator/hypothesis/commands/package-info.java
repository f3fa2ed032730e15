/** The commands of the tests. */
@NullMarked
package org.aleator.hypothesis.commands;

import org.jspecify.annotations.NullMarked;

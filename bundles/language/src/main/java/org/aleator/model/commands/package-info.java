/** The commands of the language. */
@NullMarked
package org.aleator.model.commands;

import org.jspecify.annotations.NullMarked;

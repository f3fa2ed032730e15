/** The commands on tables. */
@NullMarked
package org.aleator.data.commands;

import org.jspecify.annotations.NullMarked;

/** An example of a plugin. */
@NullMarked
package org.aleator.example.plugin;

import org.jspecify.annotations.NullMarked;

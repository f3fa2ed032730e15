/** An example of an application that embeds Aleator. */
@NullMarked
package org.aleator.example.host;

import org.jspecify.annotations.NullMarked;

/** The set of bundles, and how a framework is made of them. For the platform's own hosts only. */
@NullMarked
package org.aleator.features;

import org.jspecify.annotations.NullMarked;

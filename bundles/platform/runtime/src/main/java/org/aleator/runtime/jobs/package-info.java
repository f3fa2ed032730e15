/** A job, its runs, its threads and its files. */
@NullMarked
package org.aleator.runtime.jobs;

import org.jspecify.annotations.NullMarked;

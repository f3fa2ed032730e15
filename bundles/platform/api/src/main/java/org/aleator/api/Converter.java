package org.aleator.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Makes an option's value from what the user typed or passed. The converter's own options become
 * options of every command that needs it.
 */
@ConsumerType
@Kind(name = "converter", summary = "Reads a table, a matrix or another value of an option")
public interface Converter {
  /** Converts text, such as a literal or a file's name, or an object of a related type. */
  Object convert(Object given, Run run);
}

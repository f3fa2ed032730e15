package org.aleator.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Declares a component that implements {@link Operation} as a command. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Command {
  /** The prefix of the service properties. */
  String PREFIX_ = "aleator.";

  /** The name, as {@code area:verb}. */
  String name();

  /** What it does, in one line. */
  String summary();

  /** The arguments of a call that works as it stands, quoted as for a shell. */
  String example() default "";

  /**
   * For a command that declares the option {@code out}: the one extension that it writes itself.
   * The platform then writes any other, as usual. Empty if the command writes them all.
   */
  String streams() default "";

  /**
   * The tables that its results may have, for the help and for checking {@code --part} before any
   * work is done. The usual main table comes first; {@code summary} and {@code fields} need not be
   * named.
   */
  String[] parts() default {};
}

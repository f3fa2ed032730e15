package org.aleator.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Declares a component as an algorithm of the one {@link Kind} that it implements.
 *
 * <p>An algorithm has no state that changes, since one instance serves all threads. If it has
 * options it is a record: each component is an {@link Option} or a record of options, and the
 * constructor without arguments gives the defaults. The platform makes a copy with the user's
 * values.
 */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Algorithm {
  /** The prefix of the service properties. */
  String PREFIX_ = "aleator.";

  /** The name in {@code --method NAME}. */
  String name();

  /** What it does, in one line. */
  String summary();

  /** When to choose it. */
  String advice() default "";

  /** Where it was published. */
  String literature() default "";

  /** For a method known to be poor: why. It is shown in the help and is a warning of every run. */
  String caution() default "";
}

package org.aleator.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a type that an {@link Option} may have, and names the {@link Converter} that makes it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ConvertedBy {
  /** The converter's name, which help also shows as the option's type. */
  String value();

  /**
   * Whether the option may be given any number of times, or not at all, to make one value. The
   * converter is then handed the list of what was given.
   */
  boolean gathers() default false;
}

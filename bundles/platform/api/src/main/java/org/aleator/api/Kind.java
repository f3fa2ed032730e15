package org.aleator.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a service interface whose implementations are interchangeable algorithms. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Kind {
  /**
   * The component property of a kind's default algorithm. It raises its {@code service.ranking}, so
   * that a reference without a filter binds it.
   */
  String DEFAULT = "service.ranking:Integer=1";

  /** The name in {@code --with NAME=...}, in lower case with hyphens. */
  String name();

  /** What algorithms of this kind do, in one line. */
  String summary();

  /** The algorithm that serves when nobody chooses one; empty if there is none. */
  String byDefault() default "";
}

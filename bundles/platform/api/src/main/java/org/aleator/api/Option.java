package org.aleator.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.time.Duration;

/**
 * Declares a record component as an option. Parsing, range checks, help, completion and the
 * catalogue all come from here. {@code maxIterations} is typed {@code --max-iterations}.
 *
 * <p>The type may be {@code boolean}, {@code int}, {@code long}, {@code double}, {@code String},
 * {@link Duration}, {@code double[]}, an enum, a {@link Kind}, a {@link Selection} of one, a type
 * marked {@link ConvertedBy}, or any other class whose values the caller passes as objects. {@code
 * Optional} makes it optional and {@code List} repeatable. A component without this annotation is a
 * record of further options.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Option {
  /** One line of help. */
  String value();

  /**
   * The default, as a user would type it. Without one, the record's constructor without arguments
   * gives it, if there is such a constructor. Failing that a switch is off, a list is empty, a kind
   * is its default algorithm, and anything else is required.
   */
  String byDefault() default "";

  /** The least value allowed. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest value allowed. */
  double max() default Double.POSITIVE_INFINITY;

  /** A bound that the value must exceed. */
  double above() default Double.NaN;

  /** A bound that the value must stay under. */
  double below() default Double.NaN;

  /** Whether an infinite number is allowed. NaN never is. */
  boolean infinite() default false;

  /** Whether the value may be given without the option's name. */
  boolean positional() default false;

  /**
   * For a table: whether a result that is not {@code ok} may give it, with a warning. That suits a
   * command that shows what went wrong.
   */
  boolean partial() default false;

  /** Whether a list of text or numbers may also be written as one word, {@code a,b,c}. */
  boolean commas() default false;

  /**
   * When the option has an effect, if not always. Given at any other time, it draws a warning that
   * names it. One of the conditions must hold, and each is made of tests of other options, joined
   * by {@code " & "}: {@code newdata} (it is given), {@code !newdata} (it is not), {@code
   * type=asian|barrier} (its value or its default is one of these) and {@code type!=lookback}.
   */
  String[] usedWith() default {};
}

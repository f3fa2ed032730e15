package org.aleator.integrate.kronrod;

/**
 * A part of an integral.
 *
 * @param value the integral
 * @param error its error
 * @param mass the integral of the absolute value
 */
record PartialIntegral(double value, double error, double mass) {}

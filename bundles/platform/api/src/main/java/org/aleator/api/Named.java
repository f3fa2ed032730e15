package org.aleator.api;

/**
 * The type of an option that names an algorithm, where the command needs the name as well.
 *
 * @param name the algorithm's name
 * @param algorithm the algorithm, with the user's options applied
 */
public record Named<K>(String name, K algorithm) {}

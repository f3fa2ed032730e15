package org.aleator.data.tables;

/**
 * One part of a file's layout.
 *
 * @param part what was to be settled
 * @param value how it was settled
 * @param option what overrides it
 */
public record Setting(String part, String value, String option) {}

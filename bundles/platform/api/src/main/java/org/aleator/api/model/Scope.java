package org.aleator.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.aleator.api.ConvertedBy;
import org.aleator.api.data.Table;
import org.aleator.api.linalg.Matrix;

/**
 * The constants and columns that formulas may name. Immutable. As an option it is {@code --let
 * a=1,b=[1,2]}, and may be repeated.
 */
@ConvertedBy(value = "constants", gathers = true)
public final class Scope {
  private static final Scope EMPTY = new Scope(Map.of(), Table.of());

  private final Map<String, Object> constants;
  private final Table table;

  private Scope(Map<String, Object> constants, Table table) {
    this.constants = constants;
    this.table = table;
  }

  /** No names. */
  public static Scope empty() {
    return EMPTY;
  }

  /** With a number. */
  public Scope with(String name, double value) {
    return withConstant(name, value);
  }

  /** With a vector. */
  public Scope with(String name, double[] value) {
    return withConstant(name, value.clone());
  }

  /** With a matrix. */
  public Scope with(String name, Matrix value) {
    return withConstant(name, value);
  }

  /** With the columns of this table, in place of any before. */
  public Scope with(Table data) {
    return new Scope(constants, data);
  }

  private Scope withConstant(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(constants);
    more.put(name, value);
    return new Scope(Collections.unmodifiableMap(more), table);
  }

  /** Each constant: a {@code Double}, a {@code double[]} or a {@link Matrix}. */
  public Map<String, Object> constants() {
    return constants;
  }

  /** The table, which may have no columns. */
  public Table table() {
    return table;
  }
}

/** SQL and Parquet, by DuckDB. It is reached through JDBC alone, and only if it is present. */
@NullMarked
package org.aleator.data.sql;

import org.jspecify.annotations.NullMarked;

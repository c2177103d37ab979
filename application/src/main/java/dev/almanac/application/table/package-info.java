/**
 * Tables in and out, whatever holds them. Adapters turn bytes into a {@link dev.almanac.application.table.RowSource}
 * and a {@link dev.almanac.application.table.RowSink} into bytes; a {@link dev.almanac.application.table.Column} gives
 * cells their meaning.
 */
@NullMarked
package dev.almanac.application.table;

import org.jspecify.annotations.NullMarked;

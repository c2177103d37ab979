/**
 * Tables in and out, whatever holds them. Adapters turn bytes into a {@link dev.almanac.application.table.RowSource}
 * and a {@link dev.almanac.application.table.RowSink} into bytes.
 *
 * <p>Every importer reads through three classes. An {@link dev.almanac.application.table.InputTable} passes over what
 * is not data and collects bad rows; a {@link dev.almanac.application.table.Header} finds columns under the names that
 * people give them; a {@link dev.almanac.application.table.Column} reads dates and numbers in the one form that fits
 * all its cells.
 */
@NullMarked
package dev.almanac.application.table;

import org.jspecify.annotations.NullMarked;

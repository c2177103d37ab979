/**
 * The ports of storage, and the plain values that pass through them. A {@link dev.almanac.application.store.Store}
 * holds no rules of the business: it keeps what it is given, in order, and makes a change all or nothing.
 *
 * <p>Whatever belongs to a series is addressed by its key and read by a {@link dev.almanac.application.store.Selection},
 * so that work can go through a data set one range of keys at a time.
 */
@NullMarked
package dev.almanac.application.store;

import org.jspecify.annotations.NullMarked;

/**
 * The latest run as a planner goes through it. A {@link Digest} holds a line for each series in memory, so that it can
 * be searched, sorted and totalled whatever the store is; {@link Digests} keeps it up to date.
 */
@NullMarked
package dev.almanac.application.browsing;

import org.jspecify.annotations.NullMarked;

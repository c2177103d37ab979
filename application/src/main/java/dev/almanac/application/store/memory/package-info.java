/** A store that keeps everything in memory, for trials and tests. It is also the shortest example of a store. */
@NullMarked
package dev.almanac.application.store.memory;

import org.jspecify.annotations.NullMarked;

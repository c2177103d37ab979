/** What every way in says when the heap is full. */
@NullMarked
package dev.almanac.application.memory;

import org.jspecify.annotations.NullMarked;

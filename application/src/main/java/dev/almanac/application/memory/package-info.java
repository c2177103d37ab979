/** What is said when the heap is full, and how it is kept from passing unnoticed. */
@NullMarked
package dev.almanac.application.memory;

import org.jspecify.annotations.NullMarked;

/** What is said when the heap is full or the database is away, and how a full heap is kept from passing unnoticed. */
@NullMarked
package dev.almanac.application.faults;

import org.jspecify.annotations.NullMarked;

/** What the readers of all formats share: the search for the header, the limits on size, and scratch files. */
@NullMarked
package dev.almanac.adapters.files.reading;

import org.jspecify.annotations.NullMarked;

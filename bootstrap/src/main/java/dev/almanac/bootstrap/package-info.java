/** Where the program starts: {@link dev.almanac.bootstrap.Main}. */
@NullMarked
package dev.almanac.bootstrap;

import org.jspecify.annotations.NullMarked;

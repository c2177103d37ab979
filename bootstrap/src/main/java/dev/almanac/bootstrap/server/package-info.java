/** The server's wiring and start. */
@NullMarked
package dev.almanac.bootstrap.server;

import org.jspecify.annotations.NullMarked;

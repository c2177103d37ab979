/** A server's settings, read and checked before anything starts. */
@NullMarked
package dev.almanac.bootstrap.config;

import org.jspecify.annotations.NullMarked;

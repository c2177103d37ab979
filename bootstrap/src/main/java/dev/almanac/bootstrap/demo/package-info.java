/** The synthetic food distributor of {@code almanac demo}. */
@NullMarked
package dev.almanac.bootstrap.demo;

import org.jspecify.annotations.NullMarked;

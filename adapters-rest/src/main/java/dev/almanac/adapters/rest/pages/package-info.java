/**
 * The planner's pages. {@link Site} lists every address with the role that it needs. A class for each page turns a
 * {@link Visit} into an {@link Answer}, most often a {@link View} of a template in {@code resources/pages}.
 */
@NullMarked
package dev.almanac.adapters.rest.pages;

import org.jspecify.annotations.NullMarked;

/** Demand that is fetched from another system's database. */
@NullMarked
package dev.almanac.adapters.persistence.source;

import org.jspecify.annotations.NullMarked;

/** Lets one build use embedded H2 or PostgreSQL, by the JDBC URL alone. */
@NullMarked
package dev.almanac.adapters.persistence.database;

import org.jspecify.annotations.NullMarked;

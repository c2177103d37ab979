/** The store in a database: a table, an entity and a repository for each port. */
@NullMarked
package dev.almanac.adapters.persistence.store;

import org.jspecify.annotations.NullMarked;

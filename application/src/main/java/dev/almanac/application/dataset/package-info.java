/**
 * Data sets as a server keeps them. The {@link dev.almanac.application.dataset.Catalog} creates, finds and deletes
 * them; {@link dev.almanac.application.dataset.Shelves} says where each kind of block lies.
 */
@NullMarked
package dev.almanac.application.dataset;

import org.jspecify.annotations.NullMarked;

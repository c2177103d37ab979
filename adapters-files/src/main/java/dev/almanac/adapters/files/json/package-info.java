/** Tables written as JSON. */
@NullMarked
package dev.almanac.adapters.files.json;

import org.jspecify.annotations.NullMarked;

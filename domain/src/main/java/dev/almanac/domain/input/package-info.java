/** How input is refused: {@link dev.almanac.domain.input.BadInputException}, and help with misspelt names. */
@NullMarked
package dev.almanac.domain.input;

import org.jspecify.annotations.NullMarked;

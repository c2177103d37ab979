/** Tables in files: {@link dev.almanac.adapters.files.FileFormats} chooses the package that reads or writes one. */
@NullMarked
package dev.almanac.adapters.files;

import org.jspecify.annotations.NullMarked;

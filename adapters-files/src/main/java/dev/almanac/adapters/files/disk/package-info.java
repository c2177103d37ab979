/** Files that a user names: {@link dev.almanac.adapters.files.disk.InputFile} and {@link dev.almanac.adapters.files.disk.OutputFile}. */
@NullMarked
package dev.almanac.adapters.files.disk;

import org.jspecify.annotations.NullMarked;

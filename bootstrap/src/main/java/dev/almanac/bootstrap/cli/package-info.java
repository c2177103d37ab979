/** The command line: {@link dev.almanac.bootstrap.cli.Cli}, a class for each command, and the options that they share. */
@NullMarked
package dev.almanac.bootstrap.cli;

import org.jspecify.annotations.NullMarked;

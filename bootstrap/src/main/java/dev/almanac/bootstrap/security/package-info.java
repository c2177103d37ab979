/** Who may call the server: anyone on this machine while it has no credentials, else the holders of keys and tokens. */
@NullMarked
package dev.almanac.bootstrap.security;

import org.jspecify.annotations.NullMarked;

/** The routes under {@code /api/v1}, JSON tables in and out, and errors as RFC 9457 problem details. */
@NullMarked
package dev.almanac.adapters.rest;

import org.jspecify.annotations.NullMarked;

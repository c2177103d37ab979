package dev.almanac.adapters.rest;

/**
 * What requests may ask of the server.
 *
 * @param bodyBytes as they are sent, so gzipped if the body is
 * @param heavyRequests uploads and analyses at a time
 */
public record RequestLimits(long bodyBytes, int heavyRequests) {}

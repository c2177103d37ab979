package dev.almanac.adapters.rest;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A route that takes much memory or time, so that only a few requests may be in it at once. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@interface Heavy {}

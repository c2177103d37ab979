/** The queue of runs and the clock of schedules, on db-scheduler, which several servers can share. */
@NullMarked
package dev.almanac.adapters.persistence.queue;

import org.jspecify.annotations.NullMarked;

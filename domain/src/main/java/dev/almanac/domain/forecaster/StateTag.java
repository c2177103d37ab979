package dev.almanac.domain.forecaster;

import dev.almanac.domain.calendar.TimeAxis;
import dev.almanac.domain.forecast.ForecastMethod;
import dev.almanac.domain.forecast.Settings;
import dev.almanac.domain.forecast.StateWriter;
import dev.almanac.domain.safety.SafetyRules;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * Seals a saved state with a checksum of it and of all that gives it meaning. One check then turns away a state that
 * is damaged, and one that was saved by another method, version, choice of settings or time axis.
 */
record StateTag(String name, ForecastMethod method, Settings settings) {
    /** Goes up when the packing changes, or the state of a decorator that any method may be under. */
    private static final int FORMAT = 1;

    byte[] seal(byte[] state, TimeAxis axis) {
        StateWriter meaning = new StateWriter()
                .whole(FORMAT)
                .text(name)
                .text(method.name())
                .whole(method.version())
                .whole(SafetyRules.of(method).map(SafetyRules::weeksRead).orElse(-1))
                .text(axis.grain() + " " + axis.workdays() + " " + axis.firstDayOf(0));
        meaning.map(settings.given(), (setting, value) -> meaning.text(setting).text(value));
        CRC32C checksum = new CRC32C();
        checksum.update(meaning.toBytes());
        checksum.update(state);
        byte[] sealed = Arrays.copyOf(state, state.length + Integer.BYTES);
        for (int i = 0; i < Integer.BYTES; i++) {
            sealed[state.length + i] = (byte) (checksum.getValue() >>> (Byte.SIZE * i));
        }
        return sealed;
    }

    /** The state inside, if the seal is this tag's own. */
    Optional<byte[]> open(byte[] sealed, TimeAxis axis) {
        return Optional.of(Arrays.copyOf(sealed, Math.max(0, sealed.length - Integer.BYTES)))
                .filter(state -> Arrays.equals(seal(state, axis), sealed));
    }
}

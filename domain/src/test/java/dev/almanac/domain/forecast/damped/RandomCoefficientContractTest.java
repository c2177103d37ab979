package dev.almanac.domain.forecast.damped;

import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecast.Settings;

class RandomCoefficientContractTest extends MethodContract {
    @Override
    protected MethodType type() {
        return Damped.TYPE;
    }

    @Override
    protected Settings settings() {
        return Settings.of("intervals=random-coefficient", "trend=damped");
    }
}

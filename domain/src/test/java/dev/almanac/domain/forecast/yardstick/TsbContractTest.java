package dev.almanac.domain.forecast.yardstick;

import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;

class TsbContractTest extends MethodContract {
    @Override
    protected MethodType type() {
        return Croston.TSB_TYPE;
    }
}

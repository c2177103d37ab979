package dev.almanac.domain.forecast.yardstick;

import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;

class SbaContractTest extends MethodContract {
    @Override
    protected MethodType type() {
        return Croston.SBA_TYPE;
    }
}

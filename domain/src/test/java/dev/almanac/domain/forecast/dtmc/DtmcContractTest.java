package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;

class DtmcContractTest extends MethodContract {
    @Override
    protected MethodType type() {
        return Dtmc.TYPE;
    }
}

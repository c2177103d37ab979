package dev.almanac.domain.forecast.auto;

import dev.almanac.domain.forecast.MethodContract;
import dev.almanac.domain.forecast.MethodType;
import dev.almanac.domain.forecaster.MethodCatalog;

class AutoContractTest extends MethodContract {

    @Override
    protected MethodType type() {
        return MethodCatalog.STANDARD.named(Auto.NAME);
    }
}

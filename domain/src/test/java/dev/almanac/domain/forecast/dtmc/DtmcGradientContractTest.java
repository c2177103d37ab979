package dev.almanac.domain.forecast.dtmc;

import dev.almanac.domain.forecast.Settings;

class DtmcGradientContractTest extends DtmcContractTest {
    @Override
    protected Settings settings() {
        return Settings.of("update=gradient", "holiday-update=split", "chart=trigg");
    }
}

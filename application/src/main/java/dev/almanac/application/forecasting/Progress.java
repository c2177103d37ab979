package dev.almanac.application.forecasting;

/** Port: hears how far long work has come. It is told often, so it must be quick. */
public interface Progress {
    Progress UNSEEN = new Progress() {
        @Override
        public void begin(String stage) {}

        @Override
        public void reach(long done, long total) {}
    };

    /** Starts a stage, such as "Forecasting", of which the size is not known yet. */
    void begin(String stage);

    void reach(long done, long total);
}

package raworkbench.input.load;

import java.time.Instant;

/**
 * One value of OASIS's load or renewables report.
 *
 * @param area the trading hub, or the whole system
 */
public record OasisReading(LoadPart part, Run run, String area, Instant start, double mw) {
    /** The area of a reading of wind or solar that is the sum of the hubs. */
    public static final String ALL_HUBS = "CAISO";

    boolean isTotal() {
        return area.equals(ALL_HUBS);
    }

    /** The actuals, then the forecasts from the latest made to the earliest. The first that has an hour is used. */
    public enum Run {
        ACTUAL("ACTUAL", "actuals"),
        RTD("RTD", "five-minute forecast"),
        RTPD("RTPD", "fifteen-minute forecast"),
        HASP("HASP", "hour-ahead forecast"),
        DAM("DAM", "day-ahead forecast"),
        TWO_DAYS_AHEAD("2DA", "two-day-ahead forecast"),
        SEVEN_DAYS_AHEAD("7DA", "seven-day-ahead forecast");

        private final String code;
        private final String label;

        Run(String code, String label) {
            this.code = code;
            this.label = label;
        }

        public String code() {
            return code;
        }

        String label() {
            return label;
        }
    }
}

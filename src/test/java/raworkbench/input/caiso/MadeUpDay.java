package raworkbench.input.caiso;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A made-up 9 April 2024, by the hour. Its largest ramp is 15,480 MW from 15:00. */
final class MadeUpDay {
    private static final int[] LOAD = {
        220, 210, 205, 202, 203, 210, 225, 240, 240, 230, 220, 215, 210, 210, 215, 225, 240, 260, 280, 275, 265, 250,
        240, 230
    };
    private static final int[] SOLAR_FROM_SEVEN = {15, 70, 110, 125, 130, 130, 128, 120, 100, 60, 10};
    private static final int[] PRICE = {
        30, 30, 30, 30, 30, 30, 30, 70, 80, 20, 10, 5, 5, 5, 10, 20, 50, 90, 140, 120, 80, 60, 40, 30
    };

    private MadeUpDay() {}

    static int load(int hour) {
        return 100 * LOAD[hour];
    }

    static int wind(int hour) {
        return 2000 + 20 * hour;
    }

    static int solar(int hour) {
        return hour < 7 || hour > 17 ? -40 : 100 * SOLAR_FROM_SEVEN[hour - 7];
    }

    static int net(int hour) {
        return load(hour) - wind(hour) - solar(hour);
    }

    static int price(int hour) {
        return PRICE[hour];
    }

    static String clock(int hour) {
        return (hour < 10 ? "0" : "") + hour + ":00";
    }

    static String local(int hour) {
        return "2024-04-09 " + clock(hour) + ":00-07:00";
    }

    /** With no offset, as a spreadsheet leaves it. */
    static String gmt(int hour) {
        return Instant.parse("2024-04-09T07:00:00Z")
                .plusSeconds(3600L * hour)
                .toString()
                .replace("Z", "");
    }

    /** A line for each hour. */
    static String lines(IntFunction<String> line) {
        return IntStream.range(0, 24).mapToObj(hour -> line.apply(hour) + "\n").collect(joining());
    }

    /** An OASIS report as XML, with one item. */
    static String xml(String report, String market, IntFunction<String> data) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<OASISReport xmlns=\"http://www.caiso.com/soa/OASISReport_v1.xsd\">"
                + "<MessagePayload><RTO><REPORT_ITEM><REPORT_HEADER><REPORT>" + report + "</REPORT><MKT_TYPE>" + market
                + "</MKT_TYPE></REPORT_HEADER>\n" + lines(data) + "</REPORT_ITEM></RTO></MessagePayload></OASISReport>";
    }

    static String xmlData(String item, int hour, int value, String more) {
        return "<REPORT_DATA><DATA_ITEM>" + item + "</DATA_ITEM><INTERVAL_START_GMT>" + gmt(hour)
                + "-00:00</INTERVAL_START_GMT><VALUE>" + value + "</VALUE>" + more + "</REPORT_DATA>";
    }
}

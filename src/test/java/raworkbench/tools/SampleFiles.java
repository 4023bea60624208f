package raworkbench.tools;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Sample tables being written, by their paths below sample-data/. */
abstract class SampleFiles {
    static final long SEED = 20180401;
    static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");
    static final String MADE_UP = "Made-up sample data: no real resource or measurement\n";

    final Map<String, StringBuilder> files = new TreeMap<>();

    StringBuilder file(String name, String start) {
        return files.computeIfAbsent(name + ".csv", unused -> new StringBuilder(start));
    }

    static void row(StringBuilder file, Object... cells) {
        file.append(Arrays.stream(cells).map(String::valueOf).collect(joining(",")))
                .append('\n');
    }

    /** With a morning and an evening peak, a solar arc that shortens through the autumn, and drifting wind. */
    void netLoad(String name, Random random, LocalDate first, LocalDate last, int minutes, double scale) {
        StringBuilder load = file(name, MADE_UP + "time,load,wind,solar\n");
        double wind = 2500;
        for (LocalDate date : first.datesUntil(last.plusDays(1)).toList()) {
            double summer = StrictMath.cos((date.getDayOfYear() - 205) * 2 * Math.PI / 365);
            double daylight = 12.2 + 2.3 * StrictMath.cos((date.getDayOfYear() - 172) * 2 * Math.PI / 365);
            double heat = Math.max(0, summer + 0.2) * (0.75 + 0.5 * random.nextDouble());
            double clear = 1 - 0.3 * StrictMath.pow(random.nextDouble(), 3);
            double workday = date.getDayOfWeek().getValue() > 5 ? 0.94 : 1;
            for (ZonedDateTime time = date.atStartOfDay(PACIFIC);
                    time.toLocalDate().equals(date);
                    time = time.plusMinutes(minutes)) {
                double clock = time.getHour() + time.getMinute() / 60.0;
                double sun = clock - (PACIFIC.getRules().isDaylightSavings(time.toInstant()) ? 12.9 : 11.9);
                double demand = workday
                        * (21_500
                                + 2500 * heat
                                + 2600 * bump(clock, 8, 2.2)
                                + 5200 * bump(clock, 18.5, 3)
                                + 9000 * heat * bump(clock, 17, 4));
                double arc = Math.max(0, StrictMath.cos(Math.min(1, Math.abs(sun) / daylight * 2) * Math.PI / 2));
                double solar = clear * (9000 + 600 * daylight) * StrictMath.tanh(2.4 * arc);
                wind = Math.max(200, wind + 0.03 * (2400 + 700 * summer - wind) + 400 * (random.nextDouble() - 0.5));
                row(
                        load,
                        time.toOffsetDateTime(),
                        Math.round(scale * (demand + 160 * (random.nextDouble() - 0.5))),
                        Math.round(scale * wind),
                        Math.round(scale * solar));
            }
        }
    }

    /** A bell around an hour of the clock, joined across midnight. */
    static double bump(double clock, double centre, double width) {
        double distance = Math.min(Math.abs(clock - centre), 24 - Math.abs(clock - centre));
        return StrictMath.exp(-distance * distance / (2 * width * width));
    }
}

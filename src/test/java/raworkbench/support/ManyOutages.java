package raworkbench.support;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A made-up resource of 100 MW with any number of outages in July 2025. They take about as much however many they are. */
public enum ManyOutages {
    APART("that never overlap"),
    SHORT("of up to three hours, at random"),
    LONG("of up to ten days, at random");

    private static final int MINUTES = 31 * 24 * 60;

    private final String words;

    ManyOutages(String words) {
        this.words = words;
    }

    public String title(int count) {
        return count + " outages " + words;
    }

    /** With a statement that nothing explains, so that a check tries every change and pair. */
    public Path in(Path parent, int count) {
        Random random = new Random(count);
        List<String> rows = new ArrayList<>(List.of("resource_id,start,end,curtailment_mw,outage_id"));
        for (int i = 0; i < count; i++) {
            int start = this == APART ? (int) ((long) i * MINUTES / count) : random.nextInt(MINUTES);
            int length = switch (this) {
                case APART -> MINUTES / count * 3 / 4;
                case SHORT -> random.nextInt(30, 180);
                case LONG -> random.nextInt(24 * 60, 240 * 60);
            };
            double mw = random.nextDouble(0.5, 1.5)
                    * (this == APART ? 30 : 25.0 * MINUTES / count / (this == SHORT ? 105 : 132 * 60));
            LocalDateTime from = MadeUpRecords.JULY.atDay(1).atStartOfDay().plusMinutes(start);
            rows.add(String.format(Locale.ROOT, "R,%s,%s,%.4f,O%d", from, from.plusMinutes(length), mw, i));
        }
        return new MadeUpRecords()
                .resource("R,100,0,100,30")
                .shown("R", "generic", 100)
                .shown("R", "flex1", 30)
                .table("outages", rows.toArray(String[]::new))
                .table(
                        "statement",
                        "resource_id,month,product,charge_code,amount_usd",
                        "R,2025-07,generic,8830,36114.59")
                .in(parent);
    }
}

package raworkbench.store;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import raworkbench.core.fleet.outage.EqualOutages;
import raworkbench.core.fleet.outage.OutageSummary;

/** What one import's outage reports hold, so that most of its {@link OutageBlock}s need not be read. */
public record OutageIndex(List<Report> reports, List<Entry> resources) {
    static final OutageIndex EMPTY = new OutageIndex(List.of(), List.of());
    static final String TABLE = "outage report index";

    /** The rows of one trade date in one part of the import. */
    public record Report(int part, @Nullable LocalDate date, Instant latestStart) {}

    /** A resource that has a block. Without a summary, its rows must be read each time. */
    public record Entry(String resourceId, @Nullable OutageSummary summary) {}

    byte[] encode() {
        Bytes.Out out = new Bytes.Out();
        out.list(reports, report -> {
            out.number(report.part());
            out.date(report.date());
            out.number(report.latestStart().getEpochSecond());
        });
        out.list(resources, entry -> {
            out.text(entry.resourceId());
            out.number(entry.summary() == null ? 0 : 1);
            if (entry.summary() != null) {
                write(entry.summary(), out);
            }
        });
        return out.deflated();
    }

    static OutageIndex decode(byte[] content) {
        Bytes.In in = Bytes.In.inflated(content);
        return new OutageIndex(
                in.list(() -> new Report((int) in.number(), in.date(), Instant.ofEpochSecond(in.number()))),
                in.list(() -> new Entry(in.text(), in.number() == 0 ? null : summary(in))));
    }

    private static void write(OutageSummary summary, Bytes.Out out) {
        for (Map<YearMonth, Long> byMonth : List.of(summary.endings(), summary.outUntil(), summary.nqc())) {
            out.list(byMonth.entrySet(), month -> {
                write(month.getKey(), out);
                out.number(month.getValue());
            });
        }
        EqualOutages twins = summary.twins();
        out.number(twins == null ? 0 : 1);
        if (twins != null) {
            out.text(twins.earlierId());
            out.text(twins.laterId());
            out.number(twins.curtailment());
            out.number(twins.from().getEpochSecond());
            out.number(twins.pairs());
            out.list(twins.months(), month -> write(month, out));
        }
    }

    private static OutageSummary summary(Bytes.In in) {
        return new OutageSummary(byMonth(in), byMonth(in), byMonth(in), in.number() == 0 ? null : twins(in));
    }

    private static EqualOutages twins(Bytes.In in) {
        return new EqualOutages(
                in.text(),
                in.text(),
                in.number(),
                Instant.ofEpochSecond(in.number()),
                (int) in.number(),
                in.list(() -> month(in)));
    }

    private static NavigableMap<YearMonth, Long> byMonth(Bytes.In in) {
        NavigableMap<YearMonth, Long> values = new TreeMap<>();
        for (long left = in.number(); left > 0; left--) {
            values.put(month(in), in.number());
        }
        return values;
    }

    private static void write(YearMonth month, Bytes.Out out) {
        out.number(month.getYear());
        out.number(month.getMonthValue());
    }

    private static YearMonth month(Bytes.In in) {
        return YearMonth.of((int) in.number(), (int) in.number());
    }
}

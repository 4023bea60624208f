package raworkbench.input.caiso;

import static raworkbench.input.caiso.OutageReport.CURTAILMENT;
import static raworkbench.input.caiso.OutageReport.END;
import static raworkbench.input.caiso.OutageReport.MRID;
import static raworkbench.input.caiso.OutageReport.NAME;
import static raworkbench.input.caiso.OutageReport.NATURE;
import static raworkbench.input.caiso.OutageReport.NQC;
import static raworkbench.input.caiso.OutageReport.PMAX;
import static raworkbench.input.caiso.OutageReport.RESOURCE;
import static raworkbench.input.caiso.OutageReport.START;
import static raworkbench.input.caiso.OutageReport.TYPE;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.own.SharedColumns;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.table.Recurring;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;
import raworkbench.table.text.TextLines;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** Reads the rows of one outage report. It keeps one copy of each value, since a year's half a million rows repeat most of them. */
final class OutageRows {
    private static final int LAST_MINUTE_SECONDS = 60;
    private static final long BLANK = -1;

    private final RecordTable<Outage> into;
    private final Table table;
    private final TableReader.Context context;
    private final ReportDates dates;
    private final Recurring<String> resources;
    private final Recurring<String> mrids;
    private final Recurring<String> names;
    private final Recurring<String> natures;
    private final Recurring<Outage.Type> types;
    private final Recurring<Instant> starts;
    private final Recurring<End> ends;
    private final int curtailmentAt;
    private final int pmaxAt;
    private final int nqcAt;

    /** By resource, its last rating, which its next row nearly always repeats. */
    private final Map<String, Outage.Rating> ratings = new HashMap<>();

    private @Nullable LocalDate reportDate;

    /** The report ends a day at 23:59, and means midnight. */
    private record End(Instant written, Instant meant) {
        static End at(Instant written) {
            Instant midnight = TradingDay.at(written).end();
            return new End(
                    written,
                    midnight.getEpochSecond() - written.getEpochSecond() > LAST_MINUTE_SECONDS ? written : midnight);
        }

        Instant after(Instant start) {
            return written.equals(start) ? start : meant;
        }
    }

    OutageRows(RecordTable<Outage> into, Table table, TableReader.Context context) {
        this.into = into;
        this.table = table;
        this.context = context;
        dates = new ReportDates(table, context.problems());
        resources = new Recurring<>(
                table, RESOURCE, (row, column) -> row.identifier(column).intern());
        mrids = new Recurring<>(table, MRID, Row::serial);
        names = new Recurring<>(table, NAME, (row, column) -> row.text(column).intern());
        natures =
                new Recurring<>(table, NATURE, (row, column) -> row.text(column).intern());
        types = new Recurring<>(table, TYPE, SharedColumns::outageType);
        starts = new Recurring<>(table, START.pacific(), Row::instant);
        ends = new Recurring<>(table, END.pacific(), (row, column) -> End.at(row.instant(column)));
        curtailmentAt = table.position(CURTAILMENT);
        pmaxAt = table.position(PMAX);
        nqcAt = table.position(NQC);
    }

    long read() {
        boolean asPublished = !dates.areInColumn() && !table.has(START.gmt()) && !table.has(END.gmt());
        return table.read(
                context.problems(),
                context.progress(),
                this::read,
                asPublished ? this::takePlain : Table.Shortcut.NONE);
    }

    private void read(Row row) {
        reportDate = dates.of(row);
        String resource = resources.in(row);
        String mrid = mrids.in(row);
        Instant start = START.isGmt(row) ? START.instant(row) : starts.in(row);
        End end = END.isBlank(row) ? null : END.isGmt(row) ? End.at(END.instant(row)) : ends.in(row);
        row.require(end == null || !end.written().isBefore(start), END.in(row), "a time that is not before the start");
        Outage outage = new Outage(
                resource,
                mrid,
                start,
                end == null ? null : end.after(start),
                row.mw(CURTAILMENT),
                types.in(row),
                natures.in(row),
                null,
                false,
                null,
                rating(
                        resource,
                        names.in(row),
                        row.isBlank(PMAX) ? BLANK : row.mw(PMAX),
                        row.isBlank(NQC) ? BLANK : row.mw(NQC)));
        context.add(into, outage, row);
    }

    /** Takes a line whose names have been seen before, and whose numbers and times are plain and in order. */
    private boolean takePlain(TextLines lines, int line) {
        String resource = resources.known(lines, line);
        String name = names.known(lines, line);
        String nature = natures.known(lines, line);
        Outage.Type type = types.known(lines, line);
        String mrid = mrids.known(lines, line, OutageRows::plainSerial);
        Instant start = starts.known(lines, line, OutageRows::plainTime);
        End end = ends.known(lines, line, OutageRows::plainEnd);
        long curtailment = plainMw(lines, line, curtailmentAt);
        long pmax = plainMw(lines, line, pmaxAt);
        long nqc = plainMw(lines, line, nqcAt);
        if (resource == null
                || name == null
                || nature == null
                || type == null
                || mrid == null
                || start == null
                || end == null
                || end.written().isBefore(start)
                || curtailment < 0
                || pmax < BLANK
                || nqc < BLANK) {
            return false;
        }
        Outage outage = new Outage(
                resource,
                mrid,
                start,
                end.after(start),
                curtailment,
                type,
                nature,
                null,
                false,
                null,
                rating(resource, name, pmax, nqc));
        context.into().add(into, outage, new Place(table.headerPlace().origin(), lines.lineNumber(line)));
        return true;
    }

    private static long plainMw(TextLines lines, int line, int position) {
        return lines.hasNothingAt(line, position) ? BLANK : lines.mw(line, position);
    }

    private static @Nullable String plainSerial(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!Character.isDigit(text.charAt(at))) {
                return null;
            }
        }
        return text.isEmpty() ? null : text;
    }

    private static @Nullable Instant plainTime(String text) {
        Stamp stamp = Dates.plainIso(text);
        return stamp != null && stamp.isPlainPacific() ? stamp.instant() : null;
    }

    private static @Nullable End plainEnd(String text) {
        Instant written = plainTime(text);
        return written == null ? null : End.at(written);
    }

    private Outage.Rating rating(String resource, String name, long pmax, long nqc) {
        Outage.Rating rating = ratings.get(resource);
        if (rating == null
                || !name.equals(rating.name())
                || pmax != orBlank(rating.pmax())
                || nqc != orBlank(rating.nqc())
                || !Objects.equals(reportDate, rating.reportDate())) {
            rating = new Outage.Rating(name, pmax == BLANK ? null : pmax, nqc == BLANK ? null : nqc, reportDate);
            ratings.put(resource, rating);
        }
        return rating;
    }

    private static long orBlank(@Nullable Long mw) {
        return mw == null ? BLANK : mw;
    }
}

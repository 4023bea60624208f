package raworkbench.store;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import raworkbench.core.fleet.outage.Outage;

/** One resource's rows of the outage reports in one import, packed. They are kept as numbers, since a year has too many to parse again. */
public record OutageBlock(String resourceId, byte[] content) implements Block {
    static final String TABLE = "outage report rows";

    /** A row, with the part of the import and the line that it came from. */
    public record Line(int part, int line, Outage outage) {}

    /** The cells that most of an outage's rows repeat. */
    private record Heading(String outageId, Outage.Type type, String natureOfWork) {}

    /** Lines and starts are written as steps from the row before. */
    public static OutageBlock of(String resourceId, List<Line> lines) {
        Bytes.Out out = new Bytes.Out();
        Map<Heading, Integer> headings = new HashMap<>();
        Map<Outage.Rating, Integer> ratings = new HashMap<>();
        int lineBefore = 0;
        long startBefore = 0;
        out.number(lines.size());
        for (Line line : lines) {
            Outage outage = line.outage();
            long start = outage.start().getEpochSecond();
            out.number(line.part());
            out.number((long) line.line() - lineBefore);
            out.shared(headings, new Heading(outage.outageId(), outage.type(), outage.natureOfWork()), heading -> {
                out.text(heading.outageId());
                out.text(heading.type().name());
                out.text(heading.natureOfWork());
            });
            out.number(start - startBefore);
            out.number(outage.end() == null ? -1 : outage.end().getEpochSecond() - start);
            out.number(outage.curtailment());
            out.shared(ratings, requireNonNull(outage.rating()), rating -> {
                out.text(rating.name());
                out.optional(rating.pmax());
                out.optional(rating.nqc());
                out.date(rating.reportDate());
            });
            lineBefore = line.line();
            startBefore = start;
        }
        return new OutageBlock(resourceId, out.deflated());
    }

    public List<Line> lines() {
        Bytes.In in = Bytes.In.inflated(content);
        List<Heading> headings = new ArrayList<>();
        List<Outage.Rating> ratings = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        int line = 0;
        long start = 0;
        for (long left = in.number(); left > 0; left--) {
            int part = (int) in.number();
            line += (int) in.number();
            Heading heading =
                    in.shared(headings, () -> new Heading(in.text(), Outage.Type.valueOf(in.text()), in.text()));
            start += in.number();
            long seconds = in.number();
            long curtailment = in.number();
            Outage.Rating rating = in.shared(
                    ratings, () -> new Outage.Rating(in.text().intern(), in.optional(), in.optional(), in.date()));
            lines.add(new Line(
                    part,
                    line,
                    new Outage(
                            resourceId,
                            heading.outageId(),
                            Instant.ofEpochSecond(start),
                            seconds < 0 ? null : Instant.ofEpochSecond(start + seconds),
                            curtailment,
                            heading.type(),
                            heading.natureOfWork(),
                            null,
                            false,
                            null,
                            rating)));
        }
        return lines;
    }
}

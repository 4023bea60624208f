package raworkbench.input.later;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.ReplacedRow;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;
import raworkbench.table.mapping.Mapping;

/** Lays one table's files over each other, from the earliest. */
final class TableOverlaps<T> {
    private final RecordTable<T> table;
    private final Overlap<T> rule;
    private final Dataset data;
    private final Problems problems;
    private final Map<Object, List<Held>> byThing = new HashMap<>();
    private final Map<String, LocalDate> lastDays = new HashMap<>();

    /** A row, and the parts of it that still count. */
    private final class Held {
        private final Located<T> row;
        private List<T> parts;

        Held(Located<T> row) {
            this.row = row;
            parts = List.of(row.value());
        }
    }

    /** A later file's rows of one thing, and the earlier rows that they bear on. */
    private final class Meeting {
        private final Place place;
        private final List<T> later;
        private final List<T> counting;
        private final Function<T, List<T>> remainder;
        private final List<Held> earlier;

        Meeting(List<Held> held, List<Located<T>> rows, List<Located<T>> leftOut) {
            place = (rows.isEmpty() ? leftOut : rows).get(0).place();
            counting = rows.stream().map(Located::value).toList();
            later = Stream.concat(counting.stream(), leftOut.stream().map(Located::value))
                    .toList();
            remainder = rule.remainder(
                    held.stream().flatMap(each -> each.parts.stream()).toList(), later);
            earlier = held.stream()
                    .filter(each -> each.parts.stream().anyMatch(this::touches))
                    .toList();
        }

        boolean touches(T part) {
            return !remainder.apply(part).equals(List.of(part));
        }

        List<T> touched() {
            return earlier.stream()
                    .flatMap(each -> each.parts.stream())
                    .filter(this::touches)
                    .toList();
        }

        void replace() {
            earlier.forEach(each -> each.parts = each.parts.stream()
                    .flatMap(part -> remainder.apply(part).stream())
                    .toList());
        }

        /** Two rows with one key cannot both count, whatever else adds up. */
        void add() {
            Set<Object> keys =
                    counting.stream().map(table::key).filter(Objects::nonNull).collect(toSet());
            for (Held each : earlier) {
                if (keys.contains(table.key(each.row.value()))) {
                    remember(each);
                    each.parts = List.of();
                }
            }
        }

        void remember(Held each) {
            each.parts.stream()
                    .filter(this::touches)
                    .forEach(part -> data.replaced()
                            .add(new ReplacedRow(
                                    table.layout().name(),
                                    table.owner(part),
                                    rule.key(part),
                                    new Wording<>(table, rule).whole(part, counting),
                                    each.row.place(),
                                    place)));
        }
    }

    private TableOverlaps(RecordTable<T> table, Overlap<T> rule, Dataset data, Problems problems) {
        this.table = table;
        this.rule = rule;
        this.data = data;
        this.problems = problems;
    }

    static <T> void settle(RecordTable<T> table, Dataset data, Problems problems) {
        Overlap.of(table).ifPresent(rule -> new TableOverlaps<>(table, rule, data, problems).settle());
    }

    private void settle() {
        Map<String, List<Located<T>>> rows = byFile(data.rows(table));
        Map<String, List<Located<T>>> leftOut = byFile(data.leftOut(table));
        List<String> files = data.parts().stream()
                .map(part -> part.origin().file())
                .distinct()
                .filter(file -> rows.containsKey(file) || leftOut.containsKey(file))
                .toList();
        if (files.size() < 2) {
            return;
        }
        List<Held> all = new ArrayList<>();
        for (String file : files) {
            List<Located<T>> own = rows.getOrDefault(file, List.of());
            LaterQuestion question = new LaterQuestion(
                    LaterFiles.partOf(data, file, table.layout().name()).orElseThrow());
            if (!all.isEmpty() && !question.staysAsStored(problems)) {
                layOver(question, own, leftOut.getOrDefault(file, List.of()));
            }
            for (Located<T> row : own) {
                Held held = new Held(row);
                all.add(held);
                Optional.ofNullable(rule.thing(row.value()))
                        .ifPresent(thing -> byThing.computeIfAbsent(thing, unused -> new ArrayList<>(1))
                                .add(held));
            }
        }
        data.replace(
                table,
                all.stream()
                        .flatMap(held -> held.parts.stream().map(part -> new Located<>(part, held.row.place())))
                        .toList());
    }

    private Map<String, List<Located<T>>> byFile(List<Located<T>> rows) {
        return rows.stream().collect(groupingBy(row -> row.place().origin().file()));
    }

    private Map<Object, List<Located<T>>> known(List<Located<T>> rows) {
        return rows.stream()
                .filter(row -> byThing.containsKey(rule.thing(row.value())))
                .collect(groupingBy(row -> requireNonNull(rule.thing(row.value())), LinkedHashMap::new, toList()));
    }

    private void layOver(LaterQuestion question, List<Located<T>> rows, List<Located<T>> leftOut) {
        Map<Object, List<Located<T>>> counting = known(rows);
        Map<Object, List<Located<T>>> cancelled = known(leftOut);
        Map<Boolean, List<Meeting>> byAgreement = Stream.concat(counting.keySet().stream(), cancelled.keySet().stream())
                .distinct()
                .map(thing -> new Meeting(
                        requireNonNull(byThing.get(thing)),
                        counting.getOrDefault(thing, List.of()),
                        cancelled.getOrDefault(thing, List.of())))
                .filter(meeting -> !meeting.earlier.isEmpty())
                .collect(Collectors.partitioningBy(meeting -> rule.agree(meeting.touched(), meeting.counting)));
        byAgreement.getOrDefault(true, List.of()).forEach(Meeting::replace);
        List<Meeting> differing = byAgreement.getOrDefault(false, List.of());
        if (differing.isEmpty()) {
            return;
        }
        Set<String> owners = differing.stream()
                .map(meeting -> table.owner(meeting.later.get(0)))
                .collect(toSet());
        Subject about = owners.size() == 1 && rule.mayAddUp() && !table.equals(Tables.SUBSTITUTIONS)
                ? Subject.resource(owners.iterator().next())
                : Subject.ALL;
        Mapping.Later choice = question.ask(
                about,
                fact(differing),
                rule.mayAddUp(),
                () -> doubt(question.part().origin().file(), differing),
                data,
                problems);
        for (Meeting meeting : differing) {
            if (choice == Mapping.Later.ADD) {
                meeting.add();
            } else {
                meeting.earlier.stream()
                        .filter(each -> !meeting.counting.containsAll(each.parts))
                        .forEach(meeting::remember);
                meeting.replace();
            }
        }
    }

    private List<Place.Origin> files(List<Meeting> meetings) {
        return meetings.stream()
                .flatMap(meeting -> meeting.earlier.stream())
                .map(held -> held.row.place().origin())
                .distinct()
                .toList();
    }

    private String fact(List<Meeting> differing) {
        Meeting example = differing.stream()
                .filter(each -> !Set.copyOf(each.touched()).equals(Set.copyOf(each.counting)))
                .findFirst()
                .orElse(differing.get(0));
        // Rows that both files have would only hide the difference.
        boolean same = Set.copyOf(example.touched()).equals(Set.copyOf(example.counting));
        List<T> gone = example.touched().stream()
                .filter(row -> !example.counting.contains(row))
                .toList();
        List<T> come = example.counting.stream()
                .filter(row -> !example.touched().contains(row))
                .toList();
        boolean whole = gone.isEmpty() || come.isEmpty();
        List<T> before = whole ? example.touched() : gone;
        List<T> after = whole ? example.counting : come;
        Wording<T> wording = new Wording<>(table, rule);
        String key = rule.key(before.get(0));
        String now = after.isEmpty()
                ? "is left out"
                : same ? "is the same" : "has " + Text.shortened(wording.said(after, before), 160);
        long rows =
                differing.stream().mapToLong(meeting -> meeting.earlier.size()).sum();
        return "it overlaps " + Text.count(rows, "row") + " of "
                + table.layout().name() + " in "
                + LaterQuestion.names(files(differing)) + ". "
                + table.owner(before.get(0)) + (key.isEmpty() ? "" : " (" + key + ")")
                + " had " + Text.shortened(wording.said(before, after), 160) + " in line "
                + example.earlier.get(0).row.place().line() + " there, and " + now + " in line " + example.place.line()
                + " here."
                + (table.advice().isEmpty() ? "" : " " + table.advice());
    }

    private String doubt(String file, List<Meeting> differing) {
        for (Meeting meeting : differing) {
            for (T part : meeting.touched()) {
                if (rule.lacksParty(part, meeting.later)) {
                    return "It lacks the LSE or contract of " + table.owner(part) + "'s " + rule.said(part)
                            + ", so it may be another party's file.";
                }
            }
        }
        return LaterQuestion.endsEarlier(lastDay(file), files(differing), earlier -> lastDay(earlier.file()));
    }

    private LocalDate lastDay(String file) {
        return lastDays.computeIfAbsent(
                file,
                unused -> Stream.concat(data.rows(table).stream(), data.leftOut(table).stream())
                        .filter(row -> row.place().origin().file().equals(file))
                        .flatMap(row -> rule.lastDay(row.value()).stream())
                        .max(LocalDate::compareTo)
                        .orElse(LocalDate.MIN));
    }
}

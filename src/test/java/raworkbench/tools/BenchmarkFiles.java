package raworkbench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipInputStream;
import raworkbench.core.TradingDay;
import raworkbench.support.Scratch;

/** Writes the large files of {@link DuckDbBenchmark}. */
final class BenchmarkFiles {
    private static final LocalDate BID_DAY = LocalDate.of(2018, 11, 3);
    private static final int RESOURCE_TYPE = 6;
    private static final int RESOURCE = 8;
    private static final int PRODUCT = 16;

    private BenchmarkFiles() {}

    /** The same rows of a month's hourly table, in order of date and hour. Each day's wait in a file of their own, so that any size fits. */
    static void byHour(Path from, Path to) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(from);
                Writer out = Files.newBufferedWriter(to);
                Scratch days = new Scratch()) {
            out.write(in.readLine() + "\n");
            Map<String, Writer> writers = new TreeMap<>();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String date = line.split(",", 3)[1];
                if (!writers.containsKey(date)) {
                    writers.put(date, Files.newBufferedWriter(days.path(date)));
                }
                writers.get(date).write(line + "\n");
            }
            for (Map.Entry<String, Writer> day : writers.entrySet()) {
                day.getValue().close();
                Map<Integer, List<String>> hours = Files.readAllLines(days.path(day.getKey())).stream()
                        .collect(groupingBy(line -> Integer.valueOf(line.split(",", 4)[2]), TreeMap::new, toList()));
                for (List<String> hour : hours.values()) {
                    out.write(String.join("\n", hour) + "\n");
                }
            }
        }
    }

    /** The outage report with several copies of each resource. */
    static void outages(Path report, Path to, int copies) throws IOException {
        try (BufferedReader in = new BufferedReader(
                        new InputStreamReader(new GZIPInputStream(Files.newInputStream(report)), UTF_8));
                Writer out = new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(to), 1 << 16), UTF_8)) {
            out.write(in.readLine() + "\n");
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                int idEnd = Math.max(line.indexOf(",FORCED,"), line.indexOf(",PLANNED,"));
                for (int copy = 0; copy < copies; copy++) {
                    out.write(line.substring(0, idEnd) + "_" + copy + line.substring(idEnd) + "\n");
                }
            }
        }
    }

    /** One real day's public bids on every day of the month, and a showing of 50 MW for each generator that bids energy. */
    static void publicBids(Path realDay, Path bids, Path showings, int copies) throws IOException {
        List<String> lines;
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(realDay))) {
            zip.getNextEntry();
            lines = new String(zip.readAllBytes(), UTF_8).lines().toList();
        }
        Set<String> shown = new TreeSet<>();
        try (Writer out = Files.newBufferedWriter(bids)) {
            out.write(lines.get(0) + "\n");
            for (TradingDay day : TradingDay.in(MarketBenchmark.MONTH)) {
                for (String line : lines.subList(1, lines.size())) {
                    String[] cells = line.replace(BID_DAY.toString(), day.date().toString())
                            .replace(
                                    BID_DAY.plusDays(1).toString(),
                                    day.date().plusDays(1).toString())
                            .split(",", -1);
                    String id = cells[RESOURCE];
                    for (int copy = 0; copy < copies; copy++) {
                        cells[RESOURCE] = id + copy;
                        out.write(String.join(",", cells) + "\n");
                        if (cells[RESOURCE_TYPE].equals("GENERATOR") && cells[PRODUCT].equals("EN")) {
                            shown.add(cells[RESOURCE]);
                        }
                    }
                }
            }
        }
        Files.write(
                showings,
                Stream.concat(
                                Stream.of("resource_id,product,start_date,end_date,mw"),
                                shown.stream().map(id -> id + ",generic,2024-07-01,2024-07-31,50"))
                        .toList());
    }
}

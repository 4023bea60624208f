package raworkbench.store;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Made-up daily outage reports for the resources R0 and up, with repeats, revisions, open ends and outages filed twice. */
final class MadeUpReports {
    static final int RESOURCES = 14;
    static final String HEADER =
            "OUTAGE MRID,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW";

    private MadeUpReports() {}

    /** Writes reports of about July 2024. Each names a few neighbouring resources, and some have no date. */
    static List<Path> write(long seed, Path folder) throws IOException {
        Random random = new Random(seed);
        List<Path> files = new ArrayList<>();
        LocalDate date = LocalDate.of(2024, 6, 25);
        for (char name = 'a'; name < 'g'; name++) {
            date = date.plusDays(random.nextInt(12));
            int first = random.nextInt(RESOURCES - 3);
            List<String> lines = new ArrayList<>(List.of(HEADER));
            for (int row = 0; row < 25; row++) {
                lines.add(row(random, first + random.nextInt(4), date));
            }
            files.add(Files.write(
                    Files.createDirectories(folder).resolve(name + (random.nextInt(5) == 0 ? "" : "-" + date) + ".csv"),
                    lines));
        }
        return files;
    }

    private static String row(Random random, int resource, LocalDate date) {
        LocalDateTime start =
                date.minusDays(random.nextInt(40) == 0 ? 90 : random.nextInt(6)).atTime(12 * random.nextInt(2), 0);
        return Stream.of(
                        100 * resource + random.nextInt(4),
                        "R" + resource,
                        random.nextBoolean() ? "FORCED" : "PLANNED",
                        "PLANT_TROUBLE",
                        start,
                        random.nextInt(25) == 0 ? "" : start.plusHours(random.nextInt(6) * 30L),
                        5 + 5 * random.nextInt(3),
                        100,
                        List.of("", "0", "80", "92.5").get(random.nextInt(4)))
                .map(String::valueOf)
                .collect(joining(","));
    }
}

package raworkbench.store;

import java.util.List;
import java.util.Map;

/** A format of the store: the number of its last migration script, and where the scripts are. */
record Schema(int version, List<String> locations) {
    static final Schema CURRENT = new Schema(5, List.of("classpath:raworkbench/store/migration"));

    /** The first format whose tables have {@link Seals}. */
    static final int FIRST_SEALED = 2;

    /** Each table after those it refers to, with what picks out one case's rows. */
    static final List<Map.Entry<String, String>> TABLES = List.of(
            Map.entry("CASES", "id = ?"),
            Map.entry("IMPORTS", "case_id = ?"),
            Map.entry("IMPORT_PARTS", Schema.OF_ITS_IMPORTS),
            Map.entry("IMPORT_FILES", Schema.OF_ITS_IMPORTS),
            Map.entry("IMPORT_CONTENTS", Schema.OF_ITS_IMPORTS),
            Map.entry("IMPORT_MAPPINGS", Schema.OF_ITS_IMPORTS),
            Map.entry("IMPORT_NOTICES", Schema.OF_ITS_IMPORTS),
            Map.entry("IMPORT_ANSWERS", Schema.OF_ITS_IMPORTS),
            Map.entry("HOUR_MONTHS", Schema.OF_ITS_IMPORTS),
            Map.entry("ROW_BLOCKS", Schema.OF_ITS_IMPORTS),
            Map.entry("CORRECTIONS", "case_id = ?"),
            Map.entry("EDITS", "case_id = ?"),
            Map.entry("CASE_RULES", "case_id = ?"),
            Map.entry("REVIEWS", "case_id = ?"),
            Map.entry("FILINGS", "case_id = ?"),
            Map.entry("REVIEW_HISTORY", "case_id = ?"),
            Map.entry("CLOSES", "case_id = ?"),
            Map.entry("SETTINGS", "case_id = ?"),
            Map.entry("SCENARIOS", Schema.OF_NO_CASE),
            Map.entry("SCENARIO_RULES", Schema.OF_NO_CASE),
            Map.entry("MAPPINGS", Schema.OF_NO_CASE));

    static final String OF_ITS_IMPORTS = "import_id IN (SELECT id FROM imports USE INDEX () WHERE case_id = ?)";
    static final String OF_NO_CASE = "";

    /** Held here, since the logging framework forgets the level of a logger that nobody holds. */
    private static final java.util.logging.Logger FLYWAY_LOG = java.util.logging.Logger.getLogger("org.flywaydb");

    /** Runs the scripts that a database lacks, up to this number. */
    void migrate(String url, int target, StoreFile draft) {
        FLYWAY_LOG.setLevel(java.util.logging.Level.OFF);
        org.flywaydb.core.Flyway.configure(Schema.class.getClassLoader())
                .dataSource(url, "", "")
                .locations(locations.toArray(String[]::new))
                .target(Integer.toString(target))
                .loggers("org.flywaydb.core.internal.logging.javautil.JavaUtilLogCreator")
                .callbacks(new Format5(draft))
                .failOnMissingLocations(true)
                .load()
                .migrate();
    }
}

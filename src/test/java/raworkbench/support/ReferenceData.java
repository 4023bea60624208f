package raworkbench.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** CAISO's public files, which are not in the repository. A test that needs one is skipped without them. */
public final class ReferenceData {
    private ReferenceData() {}

    public static Path file(String name) {
        String folder = System.getProperty("reference.data", "");
        assumeTrue(!folder.isBlank(), "the reference.data property is not set");
        return Path.of(folder, name);
    }

    public static Path outages() {
        return file("outages/outages-2024.csv.gz");
    }

    public static Path bids(String day) {
        return file("bids/" + day + "_" + day + "_PUB_DAM_GRP_N_N_v2_csv.zip");
    }

    public static Path netDemand() {
        return file("net-load/NetDemand.zip");
    }

    public static Path tightHours() {
        return file("outages/supply_cushion_hours_2022-2024.csv");
    }
}

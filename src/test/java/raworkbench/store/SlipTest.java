package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** A store and a made-up case, for the tests of slips that must do no harm. */
abstract class SlipTest extends FileTest {
    static final String SHOWN = "resource_id,product,start_date,end_date,mw\nA,generic,2025-07-01,2025-07-31,100\n";

    Path db() {
        return folder.resolve("home/store.mv.db");
    }

    Run store(String command, Object... args) {
        return Run.of("store", command, "--db", db(), Run.flat(args));
    }

    List<String> caseNames() {
        return store("list", "--format", "csv").column("case");
    }

    Path text(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    /** Imports one showing as the case "July", and returns its file. */
    Path importJuly() {
        Path shown = text("data/showings.csv", SHOWN);
        store("import", "--case", "July", shown.getParent()).result();
        return shown;
    }

    /** A copy of a file that a release wrote. */
    Path released(String resource, String name) throws IOException {
        try (InputStream packed = SlipTest.class.getResourceAsStream(resource);
                InputStream in = resource.endsWith(".gz") ? new GZIPInputStream(packed) : packed) {
            return file(name, in.readAllBytes());
        }
    }
}

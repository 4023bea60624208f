package raworkbench.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import raworkbench.core.BadInputException;

/** The README and the pages that it links to, which are packed into the program. A page is known by its path in the project. */
public final class Manual {
    public static final String FIRST = "README.md";
    private static final Pattern LISTED = Pattern.compile("(?m)^\\| \\[(.+?)]\\((.+?)\\)");

    private Manual() {}

    /** Each page's title, by its path, in the README's order. */
    public static Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>(Map.of(FIRST, "About"));
        LISTED.matcher(text(FIRST)).results().forEach(link -> pages.put(link.group(2), link.group(1)));
        return pages;
    }

    /** By its path, or by its file's or folder's name. */
    public static String find(String name) {
        return pages().keySet().stream()
                .filter(path -> path.equals(name) || shortName(path).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The manual has no page " + name + ". It has: "
                        + pages().keySet().stream()
                                .skip(1)
                                .map(Manual::shortName)
                                .collect(joining(", ")) + "."));
    }

    private static String shortName(String path) {
        return path.replaceAll("^docs/|/README\\.md$|\\.md$", "");
    }

    /** As Markdown. */
    public static String text(String path) {
        try (InputStream in = requireNonNull(Manual.class.getResourceAsStream("/raworkbench/manual/" + path))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

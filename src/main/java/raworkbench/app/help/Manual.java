package raworkbench.app.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import raworkbench.core.BadInputException;

/** The README and the pages that it links to, which are packed into the program. A page is known by its path in the project. */
public final class Manual {
    /** The page that the manual opens at. */
    public static final String START = "docs/start.md";

    private static final String FOLDER = "/raworkbench/manual/";
    private static final String README = "README.md";
    private static final Pattern LISTED = Pattern.compile("(?m)^\\| \\[(.+?)]\\((.+?\\.md)\\)");

    /** Pages that are listed under one heading, with each one's title by its path. */
    public record Part(String title, Map<String, String> pages) {}

    private Manual() {}

    /** The README's tables of pages, each under its heading. The README itself comes last, since it is mostly about building. */
    public static List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (String section : text(README).split("(?m)^#+ ", -1)) {
            Map<String, String> pages = new LinkedHashMap<>();
            LISTED.matcher(section).results().forEach(link -> pages.put(link.group(2), link.group(1)));
            if (!pages.isEmpty()) {
                parts.add(new Part(section.lines().findFirst().orElseThrow(), pages));
            }
        }
        parts.get(parts.size() - 1).pages().put(README, "README");
        return parts;
    }

    /** Each page's title, by its path, in the README's order. */
    public static Map<String, String> pages() {
        Map<String, String> pages = new LinkedHashMap<>();
        parts().forEach(part -> pages.putAll(part.pages()));
        return pages;
    }

    /** By its path, or by its file's or folder's name. */
    public static String find(String name) {
        return pages().keySet().stream()
                .filter(path -> path.equals(name) || shortName(path).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("The manual has no page " + name + ". It has: " + names() + "."));
    }

    /** The name of the page that describes a command, such as {@code ucap value}, or a group of them. */
    public static String about(String command) {
        return switch (command) {
            case "raaim overview", "raaim costs" -> "costs";
            case "raaim substitute", "raaim schedule", "raaim outlook" -> "plan";
            case "raaim settle" -> "market";
            case "raaim close", "raaim close-page", "raaim close-workbook", "store close", "store closes" -> "close";
            case "raaim check", "raaim disputes", "raaim versions", "raaim export", "raaim report" -> "statements";
            case "raaim compare", "raaim side-by-side", "raaim sweep", "raaim incentive" -> "policy";
            case "raaim design" -> "design";
            case "raaim game", "raaim exposure" -> "gaming";
            case "raaim screen" -> "screen";
            case "flex ramps" -> "commands";
            case "store save", "store open", "store backup", "store restore" -> "store";
            default ->
                switch (command.split(" ", 2)[0]) {
                    case "flex" -> "flexible";
                    case "ucap" -> "ucap";
                    case "backstop", "energy" -> "charges";

                    case "mapping" -> "mappings";
                    case "scenario", "rules" -> "rules";
                    case "template" -> "tables";
                    case "sample" -> "sample-data";
                    default -> "commands";
                };
        };
    }

    /** The names by which the pages can be asked for. */
    public static String names() {
        return pages().keySet().stream()
                .map(path -> shortName(path).toLowerCase(Locale.ROOT))
                .collect(joining(", "));
    }

    private static String shortName(String path) {
        return path.replaceAll("^docs/|/README\\.md$|\\.md$", "");
    }

    /** As Markdown. */
    public static String text(String path) {
        return Uncheck.get(() -> IOUtils.resourceToString(FOLDER + path, UTF_8));
    }

    /** The path that a link or an image on a page leads to. */
    public static String resolve(String page, String link) {
        return link.startsWith("#")
                ? page + link
                : URI.create(page).resolve(link).toString();
    }

    /** Where an image is packed, if it is. */
    public static Optional<URL> image(String path) {
        return Optional.ofNullable(Manual.class.getResource(FOLDER + path));
    }
}

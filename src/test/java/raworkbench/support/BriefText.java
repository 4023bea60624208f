package raworkbench.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an HTML brief says. */
public record BriefText(String html) {
    public static BriefText of(Path file) throws IOException {
        return new BriefText(Files.readString(file));
    }

    private static String plain(String escaped) {
        return escaped.replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    /** The command that makes it again, as a shell would split it, without the program's name or {@code --out}. */
    public List<String> command() {
        Matcher line = Pattern.compile("<p class=\"block\">ra-workbench (.*) --out \\S+</p>")
                .matcher(html);
        assertThat(line.find()).as("it holds a command").isTrue();
        return Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)")
                .matcher(plain(line.group(1)))
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 3))
                .toList();
    }

    /** Its headline figures. */
    public List<String> figures() {
        return Pattern.compile("<b>(.*?)</b>")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** The rows of its tables. */
    public List<String> rows() {
        return Pattern.compile("<tr><td.*?</tr>")
                .matcher(html)
                .results()
                .map(found -> plain(found.group().replaceAll("(<[^>]*>)+", "|")))
                .toList();
    }
}

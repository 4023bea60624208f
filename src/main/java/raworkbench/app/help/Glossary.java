package raworkbench.app.help;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The terms of the manual's glossary, and which of them a text uses. */
public final class Glossary {
    private static final Pattern ROW = Pattern.compile("(?m)^\\|\\s*(\\*\\*.+?)\\|(.+)\\|\\s*$");
    private static final Pattern BOLD = Pattern.compile("\\*\\*(.+?)\\*\\*");

    /** An underscore joins words, so that no part of an ID such as {@code UNIT_RA_1} is a term. */
    private static final String WORD_PART = "[\\p{L}\\p{N}_]";

    /** A row of the glossary, in plain text. Its first name is the full one. */
    public record Entry(List<String> names, String meaning) {}

    private record Term(int length, Pattern pattern, Entry entry) {}

    private final List<Term> longestFirst;

    Glossary(String markdown) {
        longestFirst = ROW.matcher(markdown)
                .results()
                .map(row -> new Entry(
                        BOLD.matcher(row.group(1))
                                .results()
                                .map(name -> plain(name.group(1)))
                                .toList(),
                        plain(row.group(2))))
                .flatMap(entry -> entry.names().stream().map(name -> new Term(name.length(), pattern(name), entry)))
                .sorted(Comparator.comparingInt(Term::length).reversed())
                .toList();
    }

    public static Glossary ofManual() {
        return new Glossary(Manual.text("docs/glossary.md"));
    }

    private static String plain(String markdown) {
        return markdown.replaceAll("\\[([^]]+)]\\([^)]*\\)", "$1")
                .replaceAll("`|\\*\\*", "")
                .replace("\\|", "|")
                .strip();
    }

    /** A term may be singular or plural. An abbreviation counts only in capitals, so that "he" is not HE. */
    private static Pattern pattern(String name) {
        boolean abbreviation = name.chars().noneMatch(Character::isLowerCase);
        return whole(Pattern.quote(name.replaceFirst("s$", "")) + "s?", abbreviation ? 0 : Pattern.CASE_INSENSITIVE);
    }

    private static Pattern whole(String regex, int flags) {
        return Pattern.compile("(?<!" + WORD_PART + ")" + regex + "(?!" + WORD_PART + ")", flags);
    }

    /**
     * The entries for the terms in a text, in the order of their use. A term within a longer one does not count.
     *
     * @param ownNames the names that the user gave to things, in which no word is a term
     */
    public List<Entry> usedIn(String text, Stream<String> ownNames) {
        StringBuilder left = new StringBuilder(text);
        ownNames.filter(name -> !name.isEmpty() && text.contains(name))
                .forEach(name -> strike(left, whole(Pattern.quote(name), 0)));
        SortedMap<Integer, Entry> found = new TreeMap<>();
        for (Term term : longestFirst) {
            strike(left, term.pattern()).forEach(start -> found.put(start, term.entry()));
        }
        return found.values().stream().distinct().toList();
    }

    /** Blanks out each match, and gives the places at which they began. */
    private static List<Integer> strike(StringBuilder text, Pattern pattern) {
        List<MatchResult> matches = pattern.matcher(text.toString()).results().toList();
        matches.forEach(match -> text.replace(
                match.start(), match.end(), " ".repeat(match.group().length())));
        return matches.stream().map(MatchResult::start).toList();
    }
}

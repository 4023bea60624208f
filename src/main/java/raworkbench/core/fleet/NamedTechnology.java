package raworkbench.core.fleet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import raworkbench.core.Technology;

/** The technology that a resource's name or ID in CAISO's outage report plainly states. */
final class NamedTechnology {
    private static final Pattern BATTERY_ID = Pattern.compile("(?i).*BT\\d");

    /** Storage comes first, since a battery beside a solar farm is often named after it. */
    private static final List<Map.Entry<Technology, Pattern>> WORDS = List.of(
            Map.entry(Technology.STORAGE, words("bess|ess|battery|batteries|storage")),
            Map.entry(Technology.HYBRID, words("hybrid")),
            Map.entry(Technology.SOLAR, words("solar|pv|photovoltaic")),
            Map.entry(Technology.WIND, words("wind|windfarm|windpower|winds")),
            Map.entry(Technology.HYDRO, words("hydro|hydroelectric|hydropower|powerhouse|ph|dam")));

    /** Each month of each resource asks several times. */
    private static final Map<List<String>, Optional<Technology>> KNOWN = new ConcurrentHashMap<>();

    private NamedTechnology() {}

    /** A digit may follow, as in SOLAR1, but a letter may not, as in Windsor. */
    private static Pattern words(String any) {
        return Pattern.compile("(?i)(?<![a-z])(" + any + ")(?![a-z])");
    }

    static Optional<Technology> of(String resourceId, String name) {
        return KNOWN.computeIfAbsent(List.of(resourceId, name), unused -> find(resourceId, name));
    }

    private static Optional<Technology> find(String resourceId, String name) {
        if (BATTERY_ID.matcher(resourceId).matches()) {
            return Optional.of(Technology.STORAGE);
        }
        return WORDS.stream()
                .filter(each -> each.getValue().matcher(name).find())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}

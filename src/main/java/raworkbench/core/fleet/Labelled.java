package raworkbench.core.fleet;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Technology;
import raworkbench.core.Text;

/** All the {@link ResourceLabel}s of one resource. A part that none of them gives is null. */
public record Labelled(
        @Nullable Technology technology,
        Resource.@Nullable Exempt exempt,
        @Nullable String coordinator,
        Map<String, String> own) {
    public static final Labelled NONE = new Labelled(null, null, null, Map.of());

    public static Labelled of(List<ResourceLabel> labels) {
        if (labels.isEmpty()) {
            return NONE;
        }
        Map<String, String> own = new TreeMap<>();
        labels.forEach(each -> own.put(each.label(), each.value()));
        Technology technology = constant(Technology.values(), own.remove(ResourceLabel.TECHNOLOGY));
        Resource.Exempt exempt = constant(Resource.Exempt.values(), own.remove(ResourceLabel.EXEMPT));
        String coordinator = own.remove(ResourceLabel.COORDINATOR);
        return new Labelled(technology, exempt, coordinator, Collections.unmodifiableMap(own));
    }

    private static <E extends Enum<E>> @Nullable E constant(E[] values, @Nullable String id) {
        return Stream.of(values)
                .filter(value -> Text.id(value).equals(id))
                .findFirst()
                .orElse(null);
    }

    /** A row of standing data, with the technology that is given here. */
    public @Nullable Resource over(@Nullable Resource row) {
        return row == null || technology == null || row.traits().technology() == technology
                ? row
                : row.withTechnology(technology);
    }

    /** The rows that make it. */
    public List<ResourceLabel> rows(String resourceId) {
        Map<String, String> all = new TreeMap<>(own);
        Optional.ofNullable(technology).ifPresent(given -> all.put(ResourceLabel.TECHNOLOGY, Text.id(given)));
        Optional.ofNullable(exempt).ifPresent(given -> all.put(ResourceLabel.EXEMPT, Text.id(given)));
        Optional.ofNullable(coordinator).ifPresent(given -> all.put(ResourceLabel.COORDINATOR, given));
        return all.entrySet().stream()
                .map(each -> new ResourceLabel(resourceId, each.getKey(), each.getValue()))
                .toList();
    }
}

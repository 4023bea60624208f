package raworkbench.table.mapping;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Spelling;
import raworkbench.core.Text;

/** A mapping as the text of its file. */
public final class MappingJson {

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final String HOURS = "hours";

    private MappingJson() {}

    /** A piece of the file, with the path to it for messages. Its value is a map, a list, text or null. */
    private record Part(String path, @Nullable Object value) {

        Part get(String key) {
            return new Part(
                    path.isEmpty() ? key : path + "." + key, value instanceof Map<?, ?> map ? map.get(key) : null);
        }

        String text() {
            if (value instanceof String text) {
                return text.strip();
            }
            throw fault(value == null ? "it is missing" : "expected text in quotes");
        }

        List<String> texts() {
            if (value instanceof List<?> list && !list.isEmpty()) {
                return list.stream().map(item -> new Part(path, item).text()).toList();
            }
            if (value instanceof String) {
                return List.of(text());
            }
            throw fault("expected a list of values, such as [\"Valid\"]");
        }

        /** Empty if the part is left out. */
        <T> Map<String, T> map(Function<Part, T> reader) {
            Map<String, T> read = new LinkedHashMap<>();
            if (value instanceof Map<?, ?> map) {
                map.keySet().forEach(key -> read.put(key.toString().strip(), reader.apply(get(key.toString()))));
            } else if (value != null) {
                throw fault("expected names and values in braces");
            }
            return read;
        }

        Map<String, String> someTexts() {
            Map<String, String> texts = map(Part::text);
            if (texts.isEmpty()) {
                throw fault("expected at least one name and value");
            }
            return texts;
        }

        Part allowing(String... keys) {
            for (String key : map(part -> part).keySet()) {
                if (!List.of(keys).contains(key)) {
                    throw get(key).fault("there is no such part. The nearest is "
                            + Spelling.nearest(key, List.of(keys)).orElseThrow());
                }
            }
            return this;
        }

        IllegalArgumentException fault(String what) {
            return new IllegalArgumentException((path.isEmpty() ? "" : path + ": ") + what + ".");
        }
    }

    /** Throws {@link BadInputException} with the part that is wrong. */
    public static Mapping read(String name, String text) {
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            Part all = new Part("", tree(json))
                    .allowing(
                            "table",
                            "columns",
                            "constants",
                            "formulas",
                            "values",
                            "keep",
                            "ignore",
                            "across",
                            "measure",
                            "later");
            if (json.nextToken() != null) {
                throw all.fault("there is more after the closing brace");
            }
            return new Mapping(
                    name,
                    all.get("table").text(),
                    all.get("columns").map(Part::text),
                    all.get("constants").map(Part::text),
                    all.get("formulas").map(Part::text),
                    all.get("values").map(words -> words.map(Part::text)),
                    all.get("keep").map(Part::texts),
                    all.get("ignore").value() == null
                            ? List.of()
                            : all.get("ignore").texts(),
                    across(all.get("across")),
                    measure(all.get("measure")),
                    later(all.get("later")));
        } catch (JsonProcessingException e) {
            String where =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new BadInputException(
                    "The mapping " + name + where + " is not JSON: "
                            + e.getOriginalMessage().replaceFirst("(?s)\\s*\\((for|start marker).*", "") + ".",
                    e);
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("The mapping " + name + ", " + e.getMessage(), e);
        }
    }

    private static Mapping.@Nullable Later later(Part part) {
        return part.value() == null
                ? null
                : Stream.of(Mapping.Later.values())
                        .filter(answer -> Text.id(answer).equals(part.value()))
                        .findFirst()
                        .orElseThrow(() -> part.fault("expected \"replace\" or \"add\""));
    }

    private static Mapping.@Nullable Across across(Part part) {
        Part headers = part.allowing("key", "headers").get("headers");
        if (headers.value() instanceof String word && !word.equals(HOURS)) {
            throw headers.fault("expected \"hours\", or your headers with their values in braces");
        }
        return part.value() == null
                ? null
                : new Mapping.Across(
                        part.get("key").text(), HOURS.equals(headers.value()) ? Map.of() : headers.someTexts());
    }

    private static Mapping.@Nullable Measure measure(Part part) {
        if (part.value() == null || part.value() instanceof String) {
            return part.value() == null ? null : new Mapping.Measure.Fixed(part.text());
        }
        Part from = part.allowing("by", "columns", "from").get("from");
        return new Mapping.Measure.ByWord(
                part.get("by").text(), part.get("columns").someTexts(), from.value() == null ? "" : from.text());
    }

    /** Numbers and booleans are kept as they are written. */
    private static @Nullable Object tree(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (String key; (key = json.nextFieldName()) != null; ) {
                json.nextToken();
                map.put(key, tree(json));
            }
            return map;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<@Nullable Object> list = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                list.add(tree(json));
            }
            return list;
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? null : json.getText();
    }

    public static String write(Mapping mapping) {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("table", mapping.table());
        all.put("columns", mapping.columns());
        all.put("constants", mapping.constants());
        all.put("formulas", mapping.formulas());
        all.put("values", mapping.values());
        all.put("keep", mapping.keep());
        all.put("ignore", mapping.ignore());
        all.values().removeIf(part -> part.equals(Map.of()) || part.equals(List.of()));
        Mapping.Across across = mapping.across();
        if (across != null) {
            all.put(
                    "across",
                    new TreeMap<>(Map.of("key", across.key(), "headers", across.isHours() ? HOURS : across.headers()))
                            .descendingMap());
        }
        if (mapping.measure() instanceof Mapping.Measure.Fixed fixed) {
            all.put("measure", fixed.column());
        } else if (mapping.measure() instanceof Mapping.Measure.ByWord byWord) {
            Map<String, Object> measure =
                    new TreeMap<>(Map.of("by", byWord.by(), "columns", byWord.columns(), "from", byWord.from()));
            measure.remove("from", "");
            all.put("measure", measure);
        }
        if (mapping.later() != null) {
            all.put("later", Text.id(mapping.later()));
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(json, all);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void write(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeArray(list.stream().map(String::valueOf).toArray(String[]::new), 0, list.size());
        } else {
            json.writeString(value.toString());
        }
    }
}

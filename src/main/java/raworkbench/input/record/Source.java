package raworkbench.input.record;

import java.util.List;
import java.util.Map;
import raworkbench.core.Notice;
import raworkbench.table.FilePart;
import raworkbench.table.file.Survey;
import raworkbench.table.mapping.Mapping;

/**
 * What one named input held.
 *
 * @param files the checksum of each of its files that holds tables, even one skipped as a copy, by the file's name
 * @param mappings those that it was read through
 * @param notices what was said as it was read
 */
public record Source(
        String name, Map<String, String> files, List<Mapping> mappings, Dataset data, List<Notice> notices) {

    public List<FilePart> parts() {
        return data.parts();
    }

    public List<String> checksums() {
        return files.values().stream().distinct().toList();
    }

    public String checksum() {
        return Survey.combined(checksums());
    }
}

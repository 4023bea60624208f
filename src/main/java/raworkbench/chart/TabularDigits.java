package raworkbench.chart;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * Makes Inter's digits equally wide, so that figures line up in columns. Inter has such digits, but JavaFX cannot ask
 * for them, so the font's character map is pointed at them. The offsets are those of the OpenType specification.
 */
final class TabularDigits {
    /** Inter also keeps its tabular digits at ten private code points, from this one on. */
    private static final int TABULAR_ZERO = 0xE071;

    // A group maps a run of characters to a run of glyphs. It starts with its first character.
    private static final int LAST_CHARACTER = 4;
    private static final int FIRST_GLYPH = 8;

    // An entry in the font's list of tables starts with the table's name.
    private static final int CHECKSUM = 4;
    private static final int POSITION = 8;

    private static final int FILE_CHECKSUM_IN_HEAD = 8;
    private static final int FULL_UNICODE_FORMAT = 12;

    private TabularDigits() {}

    static void switchOn(ByteBuffer font) {
        int cmap = entry(font, "cmap");
        int[] groups = groups(font, font.getInt(cmap + POSITION));
        int growth = 0;
        for (int group : groups) {
            int first = font.getInt(group);
            if (first >= '0' && first <= '9') {
                int tabular = glyph(font, groups, TABULAR_ZERO + first - '0');
                growth += tabular - font.getInt(group + FIRST_GLYPH);
                font.putInt(group + FIRST_GLYPH, tabular);
            }
        }
        // A platform may refuse a font whose checksums are wrong. The file's covers the map and the map's checksum.
        add(font, cmap + CHECKSUM, growth);
        add(font, font.getInt(entry(font, "head") + POSITION) + FILE_CHECKSUM_IN_HEAD, -2 * growth);
    }

    private static int entry(ByteBuffer font, String table) {
        int name = ByteBuffer.wrap(table.getBytes(US_ASCII)).getInt();
        return positions(12, 16, font.getShort(4))
                .filter(entry -> font.getInt(entry) == name)
                .findFirst()
                .orElseThrow();
    }

    /** Finds the groups of the map for all of Unicode, which JavaFX and AWT prefer to the font's other map. */
    private static int[] groups(ByteBuffer font, int cmap) {
        int map = positions(cmap + 4, 8, font.getShort(cmap + 2))
                .map(encoding -> cmap + font.getInt(encoding + 4))
                .filter(start -> font.getShort(start) == FULL_UNICODE_FORMAT)
                .findFirst()
                .orElseThrow();
        return positions(map + 16, 12, font.getInt(map + 12)).toArray();
    }

    private static int glyph(ByteBuffer font, int[] groups, int character) {
        int found = IntStream.of(groups)
                .filter(group -> font.getInt(group) <= character && character <= font.getInt(group + LAST_CHARACTER))
                .findFirst()
                .orElseThrow();
        return font.getInt(found + FIRST_GLYPH) + character - font.getInt(found);
    }

    private static IntStream positions(int first, int bytesEach, int count) {
        return IntStream.range(0, count).map(index -> first + index * bytesEach);
    }

    private static void add(ByteBuffer font, int position, int amount) {
        font.putInt(position, font.getInt(position) + amount);
    }
}

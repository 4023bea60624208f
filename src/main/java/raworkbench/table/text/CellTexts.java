package raworkbench.table.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The texts that a file's cells have had lately. Most recur, and then need no new string. */
final class CellTexts {
    private static final int MOST = 1 << 15;
    private static final int MOST_CHARACTERS = 1 << 21;

    /** By the hash of a text as it was written, its place in the lists. A later text may take its slot. */
    private final int[] slots = new int[MOST];

    private char[] @Nullable [] written = {{}};
    private String[] texts = {""};
    private int count = 1;
    private int characters;

    /** Only ever added to, so a line that holds it can be read on another thread. */
    String[] all() {
        return texts;
    }

    /** The place of a cell's text, or −1 if it is new. */
    int find(char[] buffer, int from, int to) {
        int index = slots[slot(buffer, from, to)];
        return is(index, buffer, from, to) ? index : -1;
    }

    boolean is(int index, char[] buffer, int from, int to) {
        char[] cell = written[index];
        return cell != null && Arrays.equals(cell, 0, cell.length, buffer, from, to);
    }

    /** Returns its place. Without {@code cell}, as it was written, it is never found again. */
    int add(char @Nullable [] cell, String text) {
        if (count == texts.length) {
            texts = Arrays.copyOf(texts, 2 * count);
            written = Arrays.copyOf(written, 2 * count);
        }
        texts[count] = text;
        written[count] = cell;
        characters += cell == null ? text.length() : cell.length;
        if (cell != null) {
            slots[slot(cell, 0, cell.length)] = count;
        }
        return count++;
    }

    boolean isFull() {
        return count > MOST || characters > MOST_CHARACTERS;
    }

    private static int slot(char[] buffer, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = 31 * hash + buffer[at];
        }
        return hash & (MOST - 1);
    }
}

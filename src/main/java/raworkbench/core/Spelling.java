package raworkbench.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a mistyped name most likely meant. */
public final class Spelling {
    private Spelling() {}

    public static Optional<String> nearest(String typed, Collection<String> known) {
        String key = Text.key(typed);
        return known.stream().min(Comparator.comparingDouble(name -> distance(key, Text.key(name))));
    }

    /** Edit distance, discounted where one name holds the other: {@code delta} means {@code DELTA_2_PL1X4}. */
    private static double distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()] * (a.contains(b) || b.contains(a) ? 0.3 : 1);
    }
}

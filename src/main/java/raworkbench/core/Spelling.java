package raworkbench.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a mistyped name most likely meant. */
public final class Spelling {
    private Spelling() {}

    public static Optional<String> nearest(String typed, Collection<String> known) {
        String key = unpadded(typed);
        return known.stream().min(Comparator.comparingDouble(name -> distance(key, unpadded(name))));
    }

    /** The nearest, unless it is so far off that naming it would mislead. */
    public static Optional<String> likely(String typed, Collection<String> known) {
        String key = unpadded(typed);
        return nearest(typed, known).filter(name -> distance(key, unpadded(name)) <= Math.min(2, key.length() / 2.0));
    }

    /** People leave out the zeros that pad a number: {@code unit_3} means {@code UNIT_03}, not {@code UNIT_30}. */
    private static String unpadded(String name) {
        return Text.key(name.replaceAll("(?<!\\d)0+(?=\\d)", ""));
    }

    /** Whether two names differ only in case and punctuation, or by one slip: a character added, changed or swapped. */
    public static boolean nearlySame(String first, String second) {
        String a = Text.key(first);
        String b = Text.key(second);
        int start = 0;
        while (start < Math.min(a.length(), b.length()) && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < Math.min(a.length(), b.length())
                && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        String x = a.substring(start, a.length() - end);
        String y = b.substring(start, b.length() - end);
        boolean swapped =
                x.length() == 2 && new StringBuilder(x).reverse().toString().equals(y);
        // Very short names are all one slip apart.
        return a.equals(b) || (start + end >= 3 && (swapped || (x.length() <= 1 && y.length() <= 1)));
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

package raworkbench.raaim.plan;

import java.util.Arrays;
import java.util.List;

/**
 * The cheapest mix of each day's options, if a day could take parts of several. It minimises their costs plus the part above zero of each of some sums, by the simplex method.
 *
 * @param weights by day, the part that each option has
 * @param worth what a dollar less in each sum would save, from 0 to 1
 */
record Blend(double cost, double[][] weights, double[] worth) {
    static final double NOISE = 1e-7;

    /** An option's own cost, and what it adds to each sum. */
    record Part(double cost, double[] adds) {}

    static Blend of(List<List<Part>> days, double[] sums) {
        int options = days.stream().mapToInt(List::size).sum();
        int rows = days.size() + sums.length;
        int last = options + 2 * sums.length;
        // A row for each day and each sum, and the costs. After the options come each sum's excess and its slack.
        double[][] table = new double[rows + 1][last + 1];
        int[] basis = new int[rows];
        for (int day = 0, column = 0; day < days.size(); day++) {
            basis[day] = column;
            table[day][last] = 1;
            for (Part part : days.get(day)) {
                for (int sum = 0; sum < sums.length; sum++) {
                    table[days.size() + sum][column] = part.adds()[sum];
                }
                table[day][column] = 1;
                table[rows][column++] = part.cost();
            }
        }
        for (int sum = 0; sum < sums.length; sum++) {
            double[] row = table[days.size() + sum];
            row[options + sum] = -1;
            row[options + sums.length + sum] = 1;
            row[last] = -sums[sum];
            table[rows][options + sum] = 1;
        }
        for (int row = 0; row < rows; row++) {
            pivot(
                    table,
                    basis,
                    row,
                    row < days.size()
                            ? basis[row]
                            : options + row - days.size() + (table[row][last] < 0 ? 0 : sums.length));
        }
        // Ties could make it go round for ever, and every step leaves a mix that is allowed.
        for (int left = 50 * rows; left > 0 && improve(table, basis); ) {
            left--;
        }
        double[] all = new double[last];
        for (int row = 0; row < rows; row++) {
            all[basis[row]] = table[row][last];
        }
        double[][] weights = new double[days.size()][];
        for (int day = 0, column = 0;
                day < days.size();
                column += days.get(day++).size()) {
            weights[day] =
                    Arrays.copyOfRange(all, column, column + days.get(day).size());
        }
        return new Blend(-table[rows][last], weights, Arrays.copyOfRange(table[rows], options + sums.length, last));
    }

    private static boolean improve(double[][] table, int[] basis) {
        double[] costs = table[basis.length];
        int last = costs.length - 1;
        int column = 0;
        for (int other = 1; other < last; other++) {
            column = costs[other] < costs[column] ? other : column;
        }
        if (last == 0 || costs[column] > -NOISE) {
            return false;
        }
        int row = -1;
        for (int other = 0; other < basis.length; other++) {
            if (table[other][column] > NOISE
                    && (row < 0 || table[other][last] / table[other][column] < table[row][last] / table[row][column])) {
                row = other;
            }
        }
        if (row >= 0) {
            pivot(table, basis, row, column);
        }
        return row >= 0;
    }

    private static void pivot(double[][] table, int[] basis, int row, int column) {
        double[] lead = table[row];
        double scale = lead[column];
        for (int at = 0; at < lead.length; at++) {
            lead[at] /= scale;
        }
        for (int other = 0; other < table.length; other++) {
            double times = other == row ? 0 : table[other][column];
            for (int at = 0; times != 0 && at < lead.length; at++) {
                table[other][at] -= times * lead[at];
            }
        }
        basis[row] = column;
    }
}

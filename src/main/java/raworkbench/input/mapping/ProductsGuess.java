package raworkbench.input.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.Mapping;

/**
 * A guess at a plan that has a column of MW for each product.
 *
 * @param headers what each header across stands for
 * @param category the column that says, row by row, which category the flexible MW are of
 * @param totals the columns that only add up the others
 */
record ProductsGuess(
        Map<String, String> headers,
        List<TheirColumn> used,
        Optional<TheirColumn> category,
        List<TheirColumn> totals,
        List<GuessDoubt> doubts) {

    /** Plans are stated to a hundredth of a MW, and each part may be rounded. */
    private static final double ROUNDING = 0.021;

    private static final Set<String> OF_A_TOTAL = Set.of("total", "ra", "mw");
    private static final Set<String> OF_A_PART = Set.of(
            "total",
            "ra",
            "mw",
            "system",
            "local",
            "generic",
            "flex",
            "product",
            "1",
            "2",
            "3",
            "shown",
            "sold",
            "contract");

    static Optional<ProductsGuess> of(List<TheirColumn> theirs, Column product) {
        List<TheirColumn> figures = theirs.stream()
                .filter(each ->
                        each.holdsFigures() && !each.says("price", "amount", "cost") && !isCategory(each, product))
                .toList();
        List<TheirColumn> parts = new ArrayList<>(figures.stream()
                .filter(each -> TradeWords.product(each.meaning()).isPresent() && !each.says("start"))
                .toList());
        List<TheirColumn> naming = theirs.stream()
                .filter(each -> !parts.contains(each) && (each.holdsWordsOf(product) || isCategory(each, product)))
                .toList();
        // A supply plan often has one column of flexible MW, and their category beside it.
        boolean uncategorised = parts.stream().anyMatch(part -> TradeWords.isFlexibleWithoutCategory(part.meaning()));
        Predicate<String> isFlexibleWord = word ->
                word.equals("0") || TradeWords.ourWord(word, product).orElse("").startsWith("flex");
        Optional<TheirColumn> category = naming.stream()
                .filter(each -> naming.size() == 1
                        && uncategorised
                        && each.words().stream().allMatch(isFlexibleWord))
                .findFirst();
        if (parts.isEmpty() || (!naming.isEmpty() && category.isEmpty())) {
            return Optional.empty();
        }
        List<TheirColumn> flexible =
                parts.stream().filter(ProductsGuess::isFlexible).toList();
        List<TheirColumn> byCategory = flexible.stream()
                .filter(each -> !TradeWords.isFlexibleWithoutCategory(each.meaning()))
                .toList();
        List<TheirColumn> generic =
                parts.stream().filter(each -> !isFlexible(each)).toList();
        List<TheirColumn> byPlace =
                generic.stream().filter(each -> each.says("system", "local")).toList();
        List<TheirColumn> plain = figures.stream()
                .filter(each -> OF_A_TOTAL.containsAll(each.meaning()))
                .toList();
        List<TheirColumn> totals = new ArrayList<>();
        List<GuessDoubt> doubts = new ArrayList<>();
        BiConsumer<TheirColumn, List<List<TheirColumn>>> takeOnce = (total, sums) -> {
            parts.remove(total);
            if (sums.stream().anyMatch(sum -> addsUp(total, sum))) {
                totals.add(total);
            } else {
                String names =
                        Text.some(sums.get(0).stream().map(TheirColumn::header).toList(), 4);
                doubts.add(new GuessDoubt(
                        "mw",
                        total.quoted() + " is left out, but is not the sum of " + names
                                + ". Check which headers are across the top."));
            }
        };
        flexible.stream()
                .filter(each -> !byCategory.isEmpty() && !byCategory.contains(each))
                .forEach(total -> takeOnce.accept(total, List.of(byCategory)));
        generic.stream()
                .filter(each -> !byPlace.isEmpty() && !byPlace.contains(each))
                .forEach(total -> takeOnce.accept(total, List.of(byPlace)));
        for (TheirColumn total : plain) {
            List<TheirColumn> genericParts =
                    parts.stream().filter(each -> !isFlexible(each)).toList();
            if (genericParts.isEmpty() && total.says("ra") && !total.says("total")) {
                parts.add(total);
            } else {
                takeOnce.accept(
                        total, List.of(genericParts.isEmpty() ? List.copyOf(parts) : genericParts, List.copyOf(parts)));
            }
        }
        Map<String, String> headers = new LinkedHashMap<>();
        for (TheirColumn part : parts) {
            boolean open = TradeWords.isFlexibleWithoutCategory(part.meaning());
            headers.put(
                    part.header(),
                    category.filter(each -> open)
                            .map(each -> Mapping.Across.AS_IN + each.header())
                            .orElseGet(() -> TradeWords.product(part.meaning()).orElse("generic")));
            if (open && category.isEmpty()) {
                doubts.add(new GuessDoubt(
                        product.name(), "No header gives the category of " + part.quoted() + ". It is read as flex1."));
            } else if (!OF_A_PART.containsAll(part.meaning())) {
                doubts.add(new GuessDoubt(
                        "mw", part.quoted() + " is read as MW that are shown, but may be another figure."));
            }
        }
        return Optional.of(new ProductsGuess(
                headers,
                Stream.of(parts.stream(), category.stream(), totals.stream())
                        .flatMap(some -> some)
                        .toList(),
                category,
                totals,
                doubts));
    }

    private static boolean isFlexible(TheirColumn column) {
        return TradeWords.product(column.meaning()).orElse("").startsWith("flex");
    }

    /** Flex Category names one, while Flex Category 1 and Flex Category MW hold MW. */
    private static boolean isCategory(TheirColumn column, Column product) {
        return (column.likeness(product) > TradeWords.LEAST_LIKENESS || (column.says("flex") && column.says("type")))
                && !column.says("mw", "1", "2", "3");
    }

    private static boolean addsUp(TheirColumn total, List<TheirColumn> parts) {
        return IntStream.range(0, total.byRow().size())
                .allMatch(row -> Math.abs(orZero(total.number(row))
                                - parts.stream()
                                        .mapToDouble(part -> orZero(part.number(row)))
                                        .sum())
                        < ROUNDING);
    }

    private static double orZero(double number) {
        return Double.isNaN(number) ? 0 : number;
    }
}

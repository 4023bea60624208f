package raworkbench.report;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import raworkbench.core.BadInputException;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Method;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.check.PaymentRate;
import raworkbench.raaim.check.PaymentRates;
import raworkbench.raaim.method.Methods;
import raworkbench.table.cell.Cells;
import raworkbench.table.out.Output;

/** A resource-month as a workbook whose inputs are cells and whose every other value is a live formula. */
public final class RaaimWorkbook {
    private static final String SHEET = "Month";
    private static final String USD = "$#,##0.00";
    private static final String FINE = "#,##0.000000";

    // Rows of the first sheet, counted from 1 as a spreadsheet does.
    private static final int RESULTS = 6;
    private static final int RULES = 19;
    private static final int LOWER = RULES + 1;
    private static final int UPPER = RULES + 2;
    private static final int PRICE = RULES + 3;
    private static final int WINDOWS = RULES + 6;
    private static final int PAYMENT = WINDOWS + 6;
    private static final int NOTES = PAYMENT + 4;

    private final Assessment month;
    private final List<Product> products;
    private final RaaimSheets sheets;
    private final Worksheet sheet;

    private RaaimWorkbook(Assessment month, List<Product> products, Workbook workbook) {
        this.month = month;
        this.products = products;
        sheets = new RaaimSheets(month, products);
        sheet = workbook.newWorksheet(SHEET);
    }

    public static void save(Assessment month, RestsOn ground, PaymentRates rates, List<String> notes, Path file) {
        month.rules().requireTariffShape("The workbook of formulas");
        Method method = Methods.of(month.rules());
        if (!Methods.wasInForce(method)) {
            throw new BadInputException(
                    "A workbook has formulas for the daily and hourly methods, not for " + method.name() + ".");
        }
        List<Product> products = method.equals(Methods.DAILY) ? Product.SHOWN : List.of(Product.COMBINED);
        Output.save(file, out -> {
            Workbook workbook = new Workbook(out, "RA Workbench", "1.0");
            RaaimWorkbook written = new RaaimWorkbook(month, products, workbook);
            written.heading(ground);
            written.results();
            written.rules();
            written.payment(rates);
            written.notes(notes);
            written.sheets.write(workbook);
            workbook.finish();
        });
    }

    static String firstHour(Capacity capacity) {
        return SHEET + "!$B$" + (WINDOWS + 1 + capacity.ordinal());
    }

    static String lastHour(Capacity capacity) {
        return SHEET + "!$C$" + (WINDOWS + 1 + capacity.ordinal());
    }

    static String price(Product product) {
        return SHEET + "!$B$" + (product == Product.FLEXIBLE ? PRICE + 1 : PRICE);
    }

    private void heading(RestsOn ground) {
        sheet.width(0, 42);
        sheet.width(1, 17);
        sheet.width(2, 17);
        sheet.width(3, 62);
        sheet.value(0, 0, Cells.forWorkbook(month.input().resourceId()));
        sheet.style(0, 0).bold().fontSize(15).set();
        sheet.value(
                1,
                0,
                "RAAIM for " + Text.month(month.input().month()) + ", by the "
                        + month.rules().method() + " method");
        sheet.value(
                2,
                0,
                "Shaded cells are inputs; all else is a formula. Hours feed the Days sheet, and days feed this one.");
        sheet.value(3, 0, "If the figures are blank, enable editing so that they are calculated.");
        if (ground != RestsOn.RECORDS) {
            sheet.value(4, 0, ground.title() + ". " + ground.meaning() + " See the notes.");
            sheet.style(4, 0).bold().set();
        }
    }

    private void results() {
        header(RESULTS, "Result", products.stream().map(Product::title).toList());
        String unit = products.contains(Product.COMBINED) ? "MWh" : "MW-days";
        int at = RESULTS;
        result(
                ++at,
                "Obligation (" + unit + ")",
                FINE,
                "Sum of the days",
                product -> "SUM(" + sheets.days(product.id() + "Owed") + ")");
        result(
                ++at,
                "Available (" + unit + ")",
                FINE,
                "Sum of the days",
                product -> "SUM(" + sheets.days(product.id() + "Met") + ")");
        result(
                ++at,
                "Availability",
                "0.000000%",
                "Available ÷ obligation. Tariff 40.9.4(a)",
                product -> "IF(#1=0,1,#2/#1)");
        result(
                ++at,
                "Monthly obligation (MW)",
                FINE,
                "Sum of the days' parts. Tariff 40.9.4(c)",
                product -> "SUM(" + sheets.days(product.id() + "Mw") + ")");
        result(
                ++at,
                "Eligible for payment (MW)",
                FINE,
                "Monthly obligation × availability above the payment threshold",
                product -> "#4*MAX(0,#3-$B$" + UPPER + ")");
        result(
                ++at,
                "Shortfall (MW)",
                FINE,
                "Monthly obligation × availability below the charge threshold",
                product -> "#4*MAX(0,$B$" + LOWER + "-#3)");
        result(
                ++at,
                "Price ($/kW-month)",
                FINE,
                "With any CPM capacity at its own higher price",
                product -> price(product) + "+IF(#4=0,0," + sheets.cpmPremium(product) + "/#4)");
        result(
                ++at,
                "Charge",
                USD,
                "Shortfall × price × 1,000, half up to the cent. Tariff 40.9.6.1",
                product -> "ROUND(ROUND(#6*#7*1000,7),2)");
        sheet.style(at - 1, 0).bold().set();
        sheet.range(at - 1, 1, at - 1, products.size())
                .style()
                .bold()
                .format(USD)
                .set();
        sheet.value(at++, 0, "Charge as RA Workbench computed it");
        for (int i = 0; i < products.size(); i++) {
            sheet.value(
                    at - 1,
                    i + 1,
                    month.line(products.get(i))
                            .map(MonthLine::charge)
                            .orElse(Money.ZERO)
                            .dollars());
            sheet.style(at - 1, i + 1).format(USD).set();
        }
        result(++at, "Change from that", USD, "Zero until an input is changed", product -> "#8-#9");
    }

    /** In the formula, #n is the product's nth result. */
    private void result(int row, String label, String format, String words, Function<Product, String> formula) {
        sheet.value(row - 1, 0, label);
        for (int i = 0; i < products.size(); i++) {
            String column = Character.toString('B' + i);
            FormulaSheet.setFormula(
                    sheet,
                    row - 1,
                    i + 1,
                    Pattern.compile("#(\\d+)")
                            .matcher(formula.apply(products.get(i)))
                            .replaceAll(nth -> column + (RESULTS + Integer.parseInt(nth.group(1)))));
            sheet.style(row - 1, i + 1).format(format).set();
        }
        sheet.value(row - 1, 3, "  " + words);
    }

    private void rules() {
        MonthRules rules = month.rules().values();
        header(RULES, "Rules", List.of("Value"));
        rule(LOWER, "Charge threshold", RuleKeys.LOWER, "0.0##%", month.rules().lower());
        rule(UPPER, "Payment threshold", RuleKeys.UPPER, "0.0##%", month.rules().upper());
        rule(
                PRICE,
                "Price ($/kW-month)",
                RuleKeys.PRICE,
                "General",
                month.rules().price(Product.GENERIC));
        rule(
                PRICE + 1,
                "Flexible price ($/kW-month)",
                RuleKeys.FLEXIBLE_PRICE,
                "General",
                month.rules().price(Product.FLEXIBLE));
        header(WINDOWS, "Assessment hours", List.of("First hour ending", "Last hour ending"));
        for (Capacity capacity : Capacity.values()) {
            if (capacity == Capacity.GENERIC && month.rules().tightHours().isPresent()) {
                sheet.value(WINDOWS, 0, "Generic: the hours marked tight on the " + Market.DA.title() + " sheet");
                continue;
            }
            HourWindow window = rules.window(capacity.hoursKey());
            rule(
                    WINDOWS + 1 + capacity.ordinal(),
                    Text.capitalized(capacity.label()),
                    capacity.hoursKey(),
                    "0",
                    window.first(),
                    window.last());
        }
    }

    private void rule(int row, String label, RuleKey<?> key, String format, double... values) {
        sheet.value(row - 1, 0, label);
        for (int i = 0; i < values.length; i++) {
            sheet.value(row - 1, i + 1, values[i]);
            sheet.style(row - 1, i + 1)
                    .format(format)
                    .fillColor(FormulaSheet.INPUT_FILL)
                    .set();
        }
        RuleValue entry = month.rules().values().entry(key);
        sheet.value(
                row - 1,
                3,
                "  " + Text.capitalized(entry.status().name().toLowerCase(Locale.ROOT)) + ": "
                        + Cells.forWorkbook(entry.source()));
    }

    private void payment(PaymentRates rates) {
        header(
                PAYMENT,
                "Incentive payment",
                products.stream().map(Product::title).toList());
        sheet.value(PAYMENT, 0, "Payment rate ($/kW-month)");
        for (int i = 0; i < products.size(); i++) {
            int column = i + 1;
            rates.rate(products.get(i)).ifPresent(rate -> sheet.value(PAYMENT, column, rate.perKw()));
            sheet.style(PAYMENT, column)
                    .format(FINE)
                    .fillColor(FormulaSheet.INPUT_FILL)
                    .set();
        }
        String origins = products.stream()
                .flatMap(product -> rates.rate(product).stream())
                .map(PaymentRate::origin)
                .collect(joining("; "));
        sheet.value(
                PAYMENT, 3, "  " + (origins.isEmpty() ? "None is known. Enter CAISO's" : Text.capitalized(origins)));
        String rate = "#" + (PAYMENT + 1 - RESULTS);
        result(
                PAYMENT + 2,
                "Payment",
                USD,
                "Eligible MW × rate × 1,000, negative as on a statement. Tariff 40.9.6.2(c)",
                product -> "IF(#5=0,0,IF(ISBLANK(" + rate + "),\"No rate\",-ROUND(ROUND(#5*" + rate + "*1000,7),2)))");
    }

    private void notes(List<String> notes) {
        header(NOTES, "Notes", List.of());
        sheet.value(
                NOTES,
                0,
                "Exempt MW and outage limits are inputs here. They were worked out from the outages, and do not follow a changed showing.");
        IntStream.range(0, notes.size()).forEach(i -> sheet.value(NOTES + 1 + i, 0, Cells.forWorkbook(notes.get(i))));
    }

    private void header(int row, String title, List<String> columns) {
        sheet.value(row - 1, 0, title);
        IntStream.range(0, columns.size()).forEach(i -> sheet.value(row - 1, i + 1, columns.get(i)));
        sheet.style(row - 1, 0).bold().fillColor(FormulaSheet.HEADER_FILL).set();
        sheet.range(row - 1, 1, row - 1, 3)
                .style()
                .bold()
                .fillColor(FormulaSheet.HEADER_FILL)
                .horizontalAlignment("right")
                .set();
    }
}

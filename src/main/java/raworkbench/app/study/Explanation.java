package raworkbench.app.study;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Step;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** The steps behind one line of a result. */
public record Explanation(String subject, List<Step> steps) {
    public static ResultTable table(Supplier<Stream<Explanation>> explanations) {
        record Line(String subject, int number, Step step) {}
        return ResultTable.<Line>of("steps")
                .text("subject", "Subject", Line::subject)
                .add("step", "Step", Field.Type.COUNT, Line::number)
                .text("title", "Title", line -> line.step().title())
                .text("formula", "Formula", line -> line.step().formula())
                .text("numbers", "Numbers", line -> line.step().numbers())
                .decimal("value", "Value", line -> line.step().value())
                .text("unit", "Unit", line -> line.step().unit().name().toLowerCase(Locale.ROOT))
                .text("source", "Source", line -> line.step().source())
                .text("note", "Note", line -> line.step().note())
                .from(() -> explanations
                        .get()
                        .flatMap(each -> IntStream.range(0, each.steps.size())
                                .mapToObj(i -> new Line(each.subject, i + 1, each.steps.get(i)))));
    }

    /** As plain text, with the steps that each rests on beneath it. */
    public String text() {
        StringBuilder text = new StringBuilder(subject)
                .append('\n')
                .append("=".repeat(subject.length()))
                .append('\n');
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            text.append('\n').append(i + 1).append(". ").append(step.title());
            text.append(step.source().isEmpty() ? "" : "  [" + step.source() + "]")
                    .append('\n');
            for (Step part : step.restsOn()) {
                text.append("      ")
                        .append(part.title())
                        .append(": ")
                        .append(part.equation())
                        .append('\n');
            }
            text.append("    ").append(step.formula()).append('\n');
            text.append("    = ").append(step.equation()).append('\n');
            text.append(step.note().isEmpty() ? "" : "    " + step.note() + "\n");
        }
        return text.toString();
    }
}

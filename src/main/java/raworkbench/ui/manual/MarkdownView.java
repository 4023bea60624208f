package raworkbench.ui.manual;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import raworkbench.app.help.Manual;
import raworkbench.core.Text;
import raworkbench.ui.common.Widgets;

/** Lays out the Markdown that the manual uses.  */
record MarkdownView(String path, Consumer<String> follow) {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final double WIDEST = 1050;

    /** Lays out the page at this path. {@code follow} is given the path that a link leads to. */
    static VBox of(String path, Consumer<String> follow) {
        VBox page = new MarkdownView(path, follow).blocks(PARSER.parse(Manual.text(path)));
        page.getStyleClass().add("manual");
        return page;
    }

    static String idOf(String heading) {
        return "heading-" + Text.key(heading);
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static String plain(Node node) {
        return TextContentRenderer.builder().build().render(node);
    }

    private static String within(Node parent) {
        return children(parent).stream()
                .map(MarkdownView::plain)
                .collect(joining())
                .replace("\"", "");
    }

    private VBox blocks(Node parent) {
        VBox blocks = new VBox(10);
        children(parent).stream().map(this::block).forEach(block -> {
            block.setMaxWidth(WIDEST);
            blocks.getChildren().add(block);
        });
        return blocks;
    }

    private Region block(Node node) {
        if (node instanceof Heading heading) {
            return Widgets.withId(idOf(plain(node)), Widgets.label(plain(node), "h" + heading.getLevel()));
        }
        if (node instanceof IndentedCodeBlock || node instanceof FencedCodeBlock) {
            return Widgets.paragraph(plain(node).stripTrailing(), "code-block");
        }
        if (node instanceof TableBlock) {
            return table(node);
        }
        if (node instanceof ListBlock) {
            return list(node);
        }
        return withImages(node, List.of());
    }

    /** A numbered list may go on from an earlier one, after an image. */
    private Region list(Node node) {
        VBox list = new VBox(6);
        for (Node item : children(node)) {
            String mark = node instanceof OrderedList numbered
                    ? (numbered.getMarkerStartNumber() + list.getChildren().size()) + "."
                    : "•";
            VBox text = blocks(item);
            HBox.setHgrow(text, Priority.ALWAYS);
            list.getChildren().add(new HBox(8, Widgets.label(mark, "list-mark"), text));
        }
        return list;
    }

    /** A paragraph or a cell, with any images in it above its words. */
    private Region withImages(Node parent, List<String> styles) {
        TextFlow words = flow(parent, styles);
        List<Region> images = children(parent).stream()
                .filter(Image.class::isInstance)
                .map(child -> image((Image) child))
                .toList();
        if (images.isEmpty()) {
            return words;
        }
        VBox all = new VBox(6, images.toArray(Region[]::new));
        if (!words.getChildren().isEmpty()) {
            all.getChildren().add(words);
        }
        return all;
    }

    private Region image(Image image) {
        return Manual.image(Manual.resolve(path, image.getDestination()))
                .<Region>map(url -> new FittedImage(url, within(image)))
                .orElseGet(() -> Widgets.paragraph(within(image), "muted"));
    }

    /** Columns share the width by the square roots of their longest cells. */
    private Region table(Node table) {
        GridPane grid = new GridPane();
        List<Node> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .toList();
        double[] sizes = new double[children(rows.get(0)).size()];
        for (int row = 0; row < rows.size(); row++) {
            List<Node> cells = children(rows.get(row));
            for (int column = 0; column < cells.size(); column++) {
                Region cell = withImages(
                        cells.get(column),
                        rows.get(row).getParent() instanceof TableHead ? List.of("strong") : List.of());
                cell.getStyleClass().add("table-part");
                grid.add(cell, column, row);
                sizes[column] = Math.max(
                        sizes[column], Math.sqrt(4 + within(cells.get(column)).length()));
            }
        }
        for (double size : sizes) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100 * size / Arrays.stream(sizes).sum());
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    private TextFlow flow(Node parent, List<String> styles) {
        TextFlow flow = new TextFlow();
        flow.setLineSpacing(2);
        children(parent).stream()
                .filter(child -> !(child instanceof Image))
                .forEach(child -> inline(child, styles, flow));
        return flow;
    }

    private void inline(Node node, List<String> styles, TextFlow flow) {
        if (node instanceof Link link) {
            Hyperlink shown = new Hyperlink(within(link));
            shown.setMnemonicParsing(false);
            shown.setOnAction(event -> follow.accept(Manual.resolve(path, link.getDestination())));
            flow.getChildren().add(shown);
        } else if (node instanceof Emphasis || node instanceof StrongEmphasis) {
            children(node).forEach(child -> inline(child, List.of("strong"), flow));
        } else {
            javafx.scene.text.Text text = new javafx.scene.text.Text(
                    node instanceof Code code
                            ? code.getLiteral()
                            : node instanceof org.commonmark.node.Text words
                                    ? words.getLiteral()
                                    : node instanceof SoftLineBreak ? " " : plain(node));
            text.getStyleClass().addAll(node instanceof Code ? List.of("code") : styles);
            flow.getChildren().add(text);
        }
    }
}

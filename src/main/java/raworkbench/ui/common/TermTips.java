package raworkbench.ui.common;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import raworkbench.app.help.Glossary;
import raworkbench.core.Lazy;
import raworkbench.ui.model.LoadedCase;
import raworkbench.ui.model.Workspace;

/** Explains the glossary's terms in a heading or a label when the user points at it. */
public record TermTips(Workspace workspace) {
    private static final double WIDTH = 480;

    /** It is read when the pointer first needs it, so that the window opens no later. */
    private static final Supplier<Glossary> GLOSSARY = new Lazy<>(Glossary::ofManual);

    public <T extends Labeled> T explain(T label) {
        explain(label, label::getText);
        return label;
    }

    /** Adds the meanings of the terms in {@code words} to whatever tooltip the control has when the pointer arrives. */
    public void explain(Control control, Supplier<String> words) {
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            Tooltip before = control.getTooltip();
            // A tooltip that was made here remembers the control's own text, since the words may have changed.
            String own = before == null ? "" : Objects.toString(before.getUserData(), before.getText());
            String text = Stream.concat(Stream.of(own), meanings(words.get()))
                    .collect(joining("\n\n"))
                    .strip();
            control.setTooltip(text.isEmpty() ? null : tooltip(text, own));
        });
    }

    private Stream<String> meanings(String words) {
        return GLOSSARY.get().usedIn(words, workspace.loaded().stream().flatMap(LoadedCase::ownNames)).stream()
                .map(entry -> String.join(", ", entry.names()) + ": " + entry.meaning());
    }

    private static Tooltip tooltip(String text, String own) {
        Tooltip tooltip = Widgets.tooltip(text);
        tooltip.setUserData(own);

        tooltip.setMaxWidth(WIDTH);
        return tooltip;
    }
}

package raworkbench.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import raworkbench.app.backup.CaseFiles;

/** The system's file dialogs, opening in the folder that was last used. */
public final class NativeFilePicker implements FilePicker {
    private final Window owner;
    private @Nullable File lastFolder;

    public NativeFilePicker(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> open() {
        FileChooser chooser = chooser("Open");
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                "Tables, archives and cases",
                                "*.csv",
                                "*.tsv",
                                "*.txt",
                                "*.xlsx",
                                "*.xls",
                                "*.xml",
                                "*.xlsm",
                                "*.zip",
                                "*.gz",
                                "*." + CaseFiles.CASE,
                                "*." + CaseFiles.BACKUP),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return Objects.requireNonNullElse(chooser.showOpenMultipleDialog(owner), List.<File>of()).stream()
                .map(this::remembered)
                .toList();
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        return Optional.ofNullable(chooser.showDialog(owner)).map(this::remembered);
    }

    @Override
    public Optional<Path> save(String name, String... extensions) {
        FileChooser chooser = chooser("Save as");
        chooser.setInitialFileName(name.replaceAll("[^\\p{L}\\p{N}_-]+", "-") + "." + extensions[0]);
        for (String extension : extensions) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            extension.toUpperCase(Locale.ROOT) + " file", "*." + extension));
        }
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::remembered);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(startFolder());
        return chooser;
    }

    private @Nullable File startFolder() {
        return lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    }

    private Path remembered(File file) {
        lastFolder = file.getParentFile();
        return file.toPath();
    }
}

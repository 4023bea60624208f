package raworkbench.ui;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    /** JavaFX's internal classes change without notice, and a JDK that bundles JavaFX refuses access to them. */
    @Test
    void theProgramUsesNoInternalClassOfJavaFxOrTheJdk() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.sun..", "sun..", "jdk.internal..")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("raworkbench"));
    }

    @Test
    void theBuildRunsNoInternalClassOfJavaFx() {
        assertThat(Path.of("pom.xml")).content().doesNotContain("com.sun.");
    }
}

package raworkbench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Step;

/** Holds the table in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PROGRAM = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("raworkbench");

    @ParameterizedTest
    @CsvSource({
        "core, core",
        "raaim, core",
        "flex, core",
        "ucap, core",
        "backstop, core",
        "energy, core",
        "table, core",
        "input, core raaim flex ucap backstop energy table",
        "store, core raaim flex ucap backstop energy table",
        "chart, core raaim flex ucap backstop energy table",
        "report, core raaim flex ucap backstop energy table chart",
        "app, core raaim flex ucap backstop energy table input store chart report",
        "cli, core raaim flex ucap backstop energy table store app",
        "ui, core raaim flex ucap backstop energy table store chart app"
    })
    void aPackageUsesOnlyThoseBeneathIt(String name, String allowed) {
        String[] packages = (name + " " + allowed).split(" ", -1);
        noClasses()
                .that()
                .resideInAPackage(of(name))
                .should()
                .dependOnClassesThat(resideInAPackage("raworkbench..")
                        .and(DescribedPredicate.not(resideInAnyPackage(Arrays.stream(packages)
                                .map(ArchitectureTest::of)
                                .toArray(String[]::new)))))
                .check(PROGRAM);
    }

    @Test
    void theCalculationsNeedOnlyTheJdk() {
        classes()
                .that()
                .resideInAnyPackage(of("core"), of("raaim"), of("flex"), of("ucap"), of("backstop"), of("energy"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("raworkbench..", "java..", "org.jspecify..", "")
                .check(PROGRAM);
        noClasses()
                .that()
                .resideInAnyPackage(of("raaim"), of("flex"), of("ucap"), of("backstop"), of("energy"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.sql..")
                .check(PROGRAM);
    }

    @Test
    void onlyViewsUseJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(of("ui"))
                .or()
                .resideInAPackage(of("ui.model"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PROGRAM);
    }

    @Test
    void frontEndsComputeAndStoreOnlyThroughUseCases() {
        DescribedPredicate<JavaClass> machinery = resideInAnyPackage(of("raaim.method"), of("table.file"))
                .or(resideInAPackage(of("store"))
                        .and(DescribedPredicate.describe("are no records", type -> !type.isRecord())));
        noClasses()
                .that()
                .resideInAnyPackage(of("cli"), of("ui"))
                .should()
                .dependOnClassesThat(machinery)
                .check(PROGRAM);
    }

    /** It may say that a figure was given, and total a table's lines. */
    @Test
    void onlyCalculationsBuildFormulaSteps() {
        noClasses()
                .that()
                .resideInAnyPackage(of("app"), of("cli"), of("ui"), of("report"), of("chart"))
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "builds a step",
                        access -> access.getTargetOwner().isEquivalentTo(Step.class)
                                && Set.of(
                                                "<init>",
                                                "of",
                                                "difference",
                                                "sum",
                                                "overDays",
                                                "titled",
                                                "citing",
                                                "noting",
                                                "reading",
                                                "restingOn")
                                        .contains(access.getName())))
                .check(PROGRAM);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("raworkbench.(**)").should().beFreeOfCycles().check(PROGRAM);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PROGRAM.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    private static String of(String name) {
        return "raworkbench." + name + "..";
    }
}

package io.tollcheck;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.TollProblem;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/test/io/"))
          .importPackages("io.tollcheck");

  private static final List<String> VALUES =
      List.of("game", "problem", "result", "internal.notation");

  /** A type, an instruction or a descriptor, as javap prints them. */
  private static final Pattern FLOATING_POINT =
      Pattern.compile(
          "\\b(double|float)\\b|Double|Float|: ([df](const|load|store|a|sub|mul|div|rem|neg|cmp|re|2)|[il]2[df])"
              + "|\\)\\[*[DF]$");

  /** Each internal package, with the internal packages that it may use. */
  private static Map<String, List<String>> layers() {
    Map<String, List<String>> layers = new LinkedHashMap<>();
    layers.put("check", List.of());
    layers.put("reduction", List.of());
    layers.put("combinatorial", List.of("reduction"));
    layers.put("mip", List.of());
    layers.put("analysis", List.of("mip"));
    layers.put("format", List.of("reduction"));
    layers.put("store", List.of("format"));
    layers.put(
        "verify", List.of("check", "reduction", "combinatorial", "mip", "analysis", "format"));
    layers.put("experiment", List.copyOf(layers.keySet()));
    layers.put("report", List.of("format", "store"));
    layers.put("cli", List.copyOf(layers.keySet()));
    return layers;
  }

  private static void assertUsesOnly(String name, List<String> allowed) {
    List<String> own = new ArrayList<>(allowed);
    own.add(name);
    noClasses()
        .that()
        .resideInAPackage("io.tollcheck." + name + "..")
        .should()
        .dependOnClassesThat(
            describe(
                "lie outside " + own,
                used ->
                    used.getPackageName().startsWith("io.tollcheck")
                        && own.stream().noneMatch(part -> isIn(used, part))))
        .check(SOURCE);
  }

  private static boolean isIn(JavaClass type, String name) {
    return (type.getPackageName() + ".").startsWith("io.tollcheck." + name + ".");
  }

  @Test
  void eachPackageUsesOnlyWhatItsRowAllows() {
    for (int row = 0; row < VALUES.size(); row++) {
      assertUsesOnly(VALUES.get(row), VALUES.subList(0, row));
    }
    layers()
        .forEach(
            (name, uses) -> {
              List<String> allowed = new ArrayList<>(VALUES);
              uses.forEach(used -> allowed.add("internal." + used));
              assertUsesOnly("internal." + name, allowed);
            });
  }

  @Test
  void everyPackageHasARowAndDeclaresItsNullness() {
    List<String> known = new ArrayList<>(VALUES);
    layers().keySet().forEach(name -> known.add("internal." + name));
    assertThat(SOURCE)
        .allMatch(
            type ->
                type.getPackageName().equals("io.tollcheck")
                    || known.stream().anyMatch(name -> isIn(type, name)))
        .allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(SOURCE)
        .filteredOn(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
        .extracting(JavaClass::getSimpleName)
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheAdapterAndTheExportImportOrTools() {
    classes()
        .that()
        .resideOutsideOfPackages("..internal.mip.ortools", "..internal.mip.export")
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackage("com.google.ortools..")
        .check(SOURCE);
  }

  @Test
  void theCheckerTakesOnlyRawCostsFromTheGame() {
    Set<String> formulas =
        Set.of("price", "loads", "deviation", "deviations", "isEquilibrium", "delta");
    noClasses()
        .that()
        .resideInAPackage("io.tollcheck.internal.check..")
        .should()
        .accessTargetWhere(
            describe(
                "the target is a formula that solvers use",
                access ->
                    formulas.contains(access.getName())
                        && (access.getTargetOwner().isEquivalentTo(Game.class)
                            || access.getTargetOwner().isEquivalentTo(TollProblem.class))))
        .check(SOURCE);
  }

  /** The replay's helpers count as foreign too, so that the package can be read alone. */
  @Test
  void theCertificateCheckerUsesNothingOfOursButValues() {
    assertUsesOnly("internal.check.certificate", List.of("game", "problem", "result"));
  }

  /** Reads the bytecode, because ArchUnit sees neither local variables nor arithmetic. */
  @Test
  void theCertificateCheckerUsesNoFloatingPoint() {
    assertThat(SOURCE)
        .filteredOn(type -> isIn(type, "internal.check.certificate"))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(floatingPointIn(type.reflect())).isEmpty());
    assertThat(floatingPointIn(Rational.class)).isNotEmpty();
  }

  private static List<String> floatingPointIn(Class<?> type) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = type.getName().substring(type.getPackageName().length() + 1) + ".class";
    String location = String.valueOf(type.getResource(file));
    assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", location))
        .isZero();
    return listing.toString().lines().filter(FLOATING_POINT.asPredicate()).toList();
  }

  @Test
  void thePublicApiMentionsNoInternalOrForeignType() {
    List<JavaClass> mentioned =
        SOURCE.stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .filter(type -> !type.isPrimitive())
            .toList();
    assertThat(mentioned)
        .isNotEmpty()
        .extracting(JavaClass::getPackageName)
        .allMatch(name -> name.matches("java\\..*|io\\.tollcheck(\\.(game|problem|result))?"));
  }
}

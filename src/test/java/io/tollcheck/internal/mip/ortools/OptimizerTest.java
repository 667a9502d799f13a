package io.tollcheck.internal.mip.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.OptimizerResult.State;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The defences against a solver that has only longs and doubles, and faults of its own. */
class OptimizerTest {
  private static final Limits LIMITS = Limits.defaults().withThreads(1);
  private static final int ITEMS = 10;
  private static final int CHOSEN = 4;

  /** Choose a few items; their costs, of either sign, first differ far from the leading digit. */
  private static void assertChoosesTheCheapest(int bits, long seed, CpSatParameters tuning) {
    Random random = new Random(seed);
    LinearProgram.Builder builder = LinearProgram.builder(LIMITS.start());
    List<Rational> costs = new ArrayList<>();
    LinearExpr chosen = new LinearExpr();
    for (int i = 0; i < ITEMS; i++) {
      BigInteger cost =
          BigInteger.valueOf(random.nextInt(3) - 1)
              .shiftLeft(bits)
              .add(BigInteger.valueOf(random.nextInt(2)).shiftLeft(bits / 2))
              .add(BigInteger.valueOf(random.nextInt(7) - 3));
      costs.add(Rational.of(cost, BigInteger.valueOf(3)));
      int item = builder.binary("x" + i);
      builder.pay(costs.get(i), item);
      chosen.plus(item);
    }
    builder.equal("chosen", chosen, CHOSEN);
    OptimizerResult outcome = Optimizer.minimise(builder.build(), tuning, true, LIMITS.start());
    Rational least = Rational.sum(costs.stream().sorted().limit(CHOSEN).toList());
    assertThat(outcome.state()).isEqualTo(State.OPTIMAL);
    assertThat(outcome.best().orElseThrow().objective()).isEqualTo(least);
    assertThat(outcome.lowerBound()).isEqualTo(least);
  }

  @ParameterizedTest
  @ValueSource(ints = {31, 53, 57, 58, 59, 60, 62, 64, 300})
  void anObjectiveOfAnySizeIsMinimisedExactly(int bits) {
    for (CpSatParameters tuning : CpSatParameters.values()) {
      for (int seed = 0; seed < 4; seed++) {
        assertChoosesTheCheapest(bits, seed, tuning);
      }
    }
  }

  @Test
  void searchesOnSeveralThreadsDoNotDisturbEachOther() {
    IntStream.range(0, 16)
        .parallel()
        .forEach(seed -> assertChoosesTheCheapest(100, seed, CpSatParameters.RELAXATION));
  }

  @ParameterizedTest
  @EnumSource
  void aProgramLargeEnoughForSeveralThreadsHasTheSameOptimum(CpSatParameters tuning) {
    LinearProgram.Builder builder = LinearProgram.builder(LIMITS.start());
    int rows = 60;
    for (int row = 0; row < rows; row++) {
      LinearExpr one = new LinearExpr();
      for (int cost = 2; cost < 100; cost++) {
        int variable = builder.binary("x" + row + "_" + cost);
        builder.pay(Rational.of(cost), variable);
        one.plus(variable);
      }
      builder.equal("one", one, 1);
    }
    OptimizerResult outcome =
        Optimizer.minimise(builder.build(), tuning, true, LIMITS.withThreads(6).start());
    assertThat(outcome.state()).isEqualTo(State.OPTIMAL);
    assertThat(outcome.lowerBound()).isEqualTo(Rational.of(2L * rows));
  }

  @Test
  void aRowIsNeverRoundedOrWrapped() {
    LinearProgram.Builder builder = LinearProgram.builder(LIMITS.start());
    Rational huge = Rational.of(BigInteger.ONE.shiftLeft(64).add(BigInteger.ONE));
    builder.row(
        "wide", new LinearExpr().plus(huge, builder.binary("x")), Sense.EQUAL, Rational.ONE);
    OptimizerResult outcome =
        Optimizer.minimise(builder.build(), CpSatParameters.CLAUSES, true, LIMITS.start());
    assertThat(outcome.state()).isEqualTo(State.STOPPED);
    assertThat(outcome.reason()).contains("do not fit 53 bits");
  }

  @ParameterizedTest
  @EnumSource
  void noTuningAllowsAGapOrTakesOverCtrlC(CpSatParameters tuning) {
    SatParameters parameters =
        Optimizer.guarded(CpModelProto.getDefaultInstance(), tuning.parameters(2));
    assertThat(parameters.getAbsoluteGapLimit()).isZero();
    assertThat(parameters.getRelativeGapLimit()).isZero();
    assertThat(parameters.getCatchSigintSignal()).isFalse();
    assertThat(parameters.getPresolveInclusionWorkLimit()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 1000, true",
    "-4294967296, 1, false",
    "1, 4294967296, false",
    "65536, 65536, false"
  })
  void noPresolveSeesALongRow(long factor, long upper, boolean presolved) {
    LinearProgram.Builder builder = LinearProgram.builder(LIMITS.start());
    builder.atMost("row", new LinearExpr().plus(factor, builder.integer("x", upper)), 7);
    CpModelProto model = CpModelTranslator.of(builder.build(), false, LIMITS.start()).build();
    SatParameters parameters = Optimizer.guarded(model, CpSatParameters.CLAUSES.parameters(2));
    assertThat(parameters.getCpModelPresolve()).isEqualTo(presolved);
    assertThat(parameters.getUseLns()).isEqualTo(presolved);
    assertThat(parameters.getUseRinsLns()).isEqualTo(presolved);
  }

  @Test
  void aStopIsRepeatedUntilTheSolverReturnsAndNeverComesAfterItIsFreed() {
    List<String> calls = new CopyOnWriteArrayList<>();
    Semaphore stops = new Semaphore(0);
    String result =
        SolverWatchdog.over(
            LIMITS.withCancellation(() -> true).start(),
            () -> {
              stops.acquireUninterruptibly(3);
              return "done";
            },
            () -> {
              calls.add("stop");
              stops.release();
            },
            () -> calls.add("free"));
    assertThat(result).isEqualTo("done");
    assertThat(calls).startsWith("stop", "stop", "stop").endsWith("free").containsOnlyOnce("free");
  }

  @Test
  void aLibraryThatFailsToLoadIsExplained() {
    assertThat(NativeLibrary.failure()).isEmpty();
    Runnable broken =
        () -> {
          throw new UnsatisfiedLinkError("no jniortools");
        };
    assertThat(NativeLibrary.probe(broken).orElseThrow())
        .contains("no jniortools", "glibc", "java.io.tmpdir");
  }

  @Test
  void aFolderWithoutRoomIsNotBlamedOnTheSystem() {
    Runnable full =
        () -> {
          throw new UncheckedIOException(new IOException("No space left on device"));
        };
    assertThat(NativeLibrary.probe(full).orElseThrow())
        .contains("No space left", "XDG_CACHE_HOME")
        .doesNotContain("glibc");
  }

  @Test
  void aStopIsPutDownToALimitOnlyIfOneWasReached() {
    CpSolverResponse unknown = CpSolverResponse.getDefaultInstance();
    assertThat(Optimizer.stopReason(unknown, LIMITS.start()))
        .contains("stopped by itself", "UNKNOWN")
        .doesNotContain("memory");
    assertThat(Optimizer.stopReason(unknown, LIMITS.withCancellation(() -> true).start()))
        .isEqualTo("interrupted");
  }
}

package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.mip.ortools.NativeLibrary;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/**
 * Does a campaign's steps on Apache Spark. Each small batch of steps is a job of one task, so
 * results reach the driver's folder as they finish, and Spark repeats the batch of a lost executor.
 * Settings come from the usual {@code -Dspark.*} properties.
 */
final class SparkCluster implements RemoteBackend {
  private static final int BATCH = 8;
  private static final long POLL_MILLIS = 10;
  private static final String LOOPBACK = "127.0.0.1";

  @Override
  public CampaignRun.Workers workers(String master, CampaignSpec spec, BooleanSupplier stop) {
    return (steps, sink) -> {
      try (JavaSparkContext spark = connect(master)) {
        run(spark, spec, steps, sink, stop);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException | IllegalStateException e) {
        // At Ctrl-C, Spark shuts itself down and fails its jobs.
        if (!stop.getAsBoolean()) {
          throw failure(master, e);
        }
      }
    };
  }

  private static JavaSparkContext connect(String master) {
    if (System.getProperty("log4j2.configurationFile") == null) {
      logOnlyWarnings();
    }
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "tollcheck")
            .setIfMissing("spark.ui.enabled", "false")
            // Whatever the cluster's default: Kryo cannot rebuild records.
            .set("spark.serializer", JavaSerializer.class.getName());
    if (master.startsWith("local")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    if (!master.equals("local") && !master.startsWith("local[")) {
      // The jar holds OR-Tools with its native library and its protobuf, which must win over
      // the older libraries that an executor may have.
      conf.setJars(JavaSparkContext.jarOfClass(SparkCluster.class));
      conf.set("spark.executor.userClassPathFirst", "true");
    }
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) {
      throw failure(master, e);
    }
  }

  /** Left to itself, Spark logs some twenty lines for each batch. */
  private static void logOnlyWarnings() {
    var log = ConfigurationBuilderFactory.newConfigurationBuilder();
    var line =
        log.newLayout("PatternLayout")
            .addAttribute("pattern", "spark: %m%n")
            .addAttribute("alwaysWriteExceptions", false);
    log.add(log.newAppender("err", "Console").addAttribute("target", "SYSTEM_ERR").add(line));
    log.add(log.newRootLogger(Level.WARN).add(log.newAppenderRef("err")));
    log.add(log.newLogger("org.apache.hadoop", Level.ERROR));
    Configurator.initialize(log.build());
  }

  private static void run(
      JavaSparkContext spark,
      CampaignSpec spec,
      Iterator<Long> steps,
      Consumer<StepResult> sink,
      BooleanSupplier stop)
      throws InterruptedException, ExecutionException {
    int tasksPerExecutor = spark.getConf().getInt("spark.executor.cores", 0);
    List<JavaFutureAction<List<StepResult>>> jobs = new ArrayList<>();
    while (!stop.getAsBoolean() && (steps.hasNext() || !jobs.isEmpty())) {
      while (steps.hasNext() && jobs.size() < 2 * spark.defaultParallelism()) {
        List<Long> batch = new ArrayList<>();
        while (steps.hasNext() && batch.size() < BATCH) {
          batch.add(steps.next());
        }
        jobs.add(
            spark.parallelize(batch, 1).map(s -> verify(spec, s, tasksPerExecutor)).collectAsync());
      }
      Thread.sleep(POLL_MILLIS);
      for (var job : jobs.stream().filter(JavaFutureAction::isDone).toList()) {
        job.get().forEach(sink);
        jobs.remove(job);
      }
    }
  }

  /** Runs on an executor. A task that is killed fails, so that no cut-off result is recorded. */
  private static StepResult verify(CampaignSpec spec, long step, int tasksPerExecutor) {
    requireCpSat(spec.lineup().methods());
    TaskContext task = TaskContext.get();
    Limits all = Limits.defaults().withTime(spec.timeLimit()).withCancellation(task::isInterrupted);
    Limits each = Parallel.share(tasksPerExecutor > 0 ? all.withThreads(tasksPerExecutor) : all);
    StepResult outcome = StepResult.of(spec.plan(), step, spec.lineup(), each);
    if (each.cancelled() || Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException("the task was stopped");
    }
    return outcome;
  }

  /**
   * A verdict without CP-SAT would be inconclusive, and would be kept for good. A task that fails
   * is tried again, perhaps on another executor, and else its steps stay open.
   */
  private static void requireCpSat(List<String> methods) {
    boolean needed = methods.isEmpty() || methods.stream().anyMatch(m -> m.startsWith("cp-sat"));
    if (needed && NativeLibrary.failure().isPresent()) {
      throw new IllegalStateException(
          "cp-sat cannot run on an executor: " + NativeLibrary.failure().orElseThrow());
    }
  }

  private static InputException failure(String master, Exception cause) {
    String reason = ExceptionUtils.getRootCauseMessage(cause).lines().findFirst().orElse("");
    return new InputException(
        "Spark at \"%s\" has failed: %s. Check --spark and the cluster; with --out, the same command resumes."
            .formatted(master, reason),
        cause);
  }
}

package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.problem.InputException;
import java.util.function.BooleanSupplier;

/** Other machines that do a campaign's steps. Only the Maven profile {@code spark} builds one. */
public interface RemoteBackend {
  /** Returns workers that connect to a master when they are run, and stop on the signal. */
  CampaignRun.Workers workers(String master, CampaignSpec spec, BooleanSupplier stop);

  /** Returns Apache Spark, or throws an {@link InputException} that says how to get it. */
  static RemoteBackend spark() {
    try {
      Class.forName("org.apache.spark.SparkConf");
      return Class.forName(RemoteBackend.class.getPackageName() + ".SparkCluster")
          .asSubclass(RemoteBackend.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException missing) {
      throw new InputException(
          "--spark needs the build with Spark. Run \"mvn -Pspark -Dquick package\" in Tollcheck's"
              + " folder, then \"java -jar target/spark/tollcheck.jar campaign ...\", with"
              + " target/spark/jars left beside the jar. Or split the run with --shard i/n, which"
              + " needs no Spark.",
          missing);
    }
  }
}

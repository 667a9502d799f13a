package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.experiment.campaign.CampaignPlan;
import io.tollcheck.internal.experiment.generate.Family;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose generated instances. */
public final class FamilyOptions {
  @Option(
      names = "--terminals",
      paramLabel = "N",
      description = "Terminals, or nodes for pmc; in a campaign, the most (default: 8).")
  private int terminals = Family.DEFAULT_TERMINALS;

  @Option(
      names = "--facilities",
      paramLabel = "M",
      description = "Facilities, or clusters for pmc; in a campaign, the most (default: 4).")
  private @Nullable Integer facilities;

  @Option(names = "--seed", paramLabel = "S", description = "Any integer (default: 1).")
  private long seed = CampaignPlan.DEFAULT_SEED;

  public int terminals() {
    return terminals;
  }

  public int facilities() {
    return Objects.requireNonNullElse(facilities, Family.DEFAULT_FACILITIES);
  }

  public boolean facilitiesGiven() {
    return facilities != null;
  }

  public long seed() {
    return seed;
  }

  /** The families, for help texts and shell completion. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Family.values()).map(Family::toString).iterator();
    }
  }
}

package io.tollcheck.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.report.SampleFolders;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopEntriesTest {
  @TempDir Path dir;

  @Test
  void aFullListDropsAgreementsFirst() {
    TopEntries<String> top = new TopEntries<>(2, ReportEntry::outcome);
    for (Verdict verdict :
        List.of(
            Verdict.AGREE, Verdict.AGREE, Verdict.INCONCLUSIVE, Verdict.DISAGREE, Verdict.AGREE)) {
      Verification verification =
          SampleFolders.with(verdict, SampleFolders.lone("a", Rational.ONE));
      Instance instance = Instance.of(verification.problem());
      top.add(ReportEntry.of(ResultFolder.at(dir), VerificationRecord.of(instance, verification)));
    }
    assertThat(top.kept()).containsExactly("disagree", "inconclusive");
    assertThat(top.total()).isEqualTo(5);
  }
}

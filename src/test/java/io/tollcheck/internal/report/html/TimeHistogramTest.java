package io.tollcheck.internal.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeHistogramTest {
  @Test
  void timesKeepTheirRanks() {
    TimeHistogram times = new TimeHistogram();
    DoubleStream.of(4, 0, 1, 1, 0.012345, 9).forEach(times::add);
    assertThat(IntStream.rangeClosed(1, 6).mapToObj(times::ranked))
        .containsExactly(0.0, 0.0123, 1.0, 1.0, 4.0, 9.0);
    times.add(5);
    times.add(6);
    assertThat(times.median()).isEqualTo(2.5);
  }
}

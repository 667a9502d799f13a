package io.tollcheck.internal.report;

import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.result.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What was written.
 *
 * @param banners the conclusions: one for the instances, if there are any, and one for each probe
 * @param verdicts how many instances have each verdict
 * @param heuristic how a heuristic did, in sentences; none if none ran
 * @param tables the CSV, LaTeX and SVG files
 */
public record Report(
    List<Conclusion> banners,
    Map<Verdict, Long> verdicts,
    List<String> heuristic,
    Path page,
    List<Path> tables) {}

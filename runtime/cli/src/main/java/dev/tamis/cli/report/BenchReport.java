package dev.tamis.cli.report;

import dev.tamis.cli.output.BenchRow;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The page of a {@code bench}. Its script computes the performance profiles, for whichever profiles are ticked. */
public final class BenchReport {
    private static final List<String> SCRIPTS =
            List.of("text.js", "table.js", "chart.js", "performance.js", "bench.js");

    private BenchReport() {}

    /** The rows come model by model, each with one row for every profile. Two models may have one name. */
    public static void write(Writer out, String banner, List<String> profiles, List<BenchRow> rows) throws IOException {
        Page.write(out, "bench.html", SCRIPTS, data -> {
            data.text("banner", banner);
            data.texts("profiles", profiles);
            data.list("rows", rows, row -> writeRow(data, row));
        });
    }

    private static void writeRow(PageData data, BenchRow row) throws IOException {
        data.text("problem", row.problem());
        data.text("profile", row.profile());
        data.text("status", row.status().label());
        data.flag("isSolved", row.status().isSolved());
        data.number("seconds", row.seconds());
        data.text("message", row.message());
        if (row.figures().isPresent()) {
            BenchRow.Figures figures = row.figures().get();
            data.count("variables", figures.variables());
            data.count("constraints", figures.constraints());
            data.number("objective", figures.objective());
            data.number("violation", figures.violation());
            data.count("iterations", figures.work().iterations());
            data.count("evaluations", figures.work().functionEvaluations());
        }
    }
}

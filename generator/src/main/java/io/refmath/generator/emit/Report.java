package io.refmath.generator.emit;

import io.refmath.generator.emit.report.HtmlReport;
import java.util.List;

/** The entry point for the report. It is internal: call {@code Refmath.report}. */
public final class Report {
    private Report() {}

    /** One self-contained HTML page about the classes. */
    public static String of(String title, List<GeneratedClass> classes) {
        return HtmlReport.of(
                title, classes.stream().map(GeneratedClass::written).toList());
    }
}

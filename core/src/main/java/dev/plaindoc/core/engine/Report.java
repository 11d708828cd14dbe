package dev.plaindoc.core.engine;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.model.Diagnostic;
import java.util.List;

/** What a build did. */
record Report(
    int pages,
    int topics,
    int parsedFiles,
    int writtenFiles,
    int deletedFiles,
    List<Diagnostic> diagnostics)
    implements BuildReport {}

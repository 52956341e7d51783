#pragma once

#include "processing/output/citations.h"
#include "processing/output/figure_file.h"
#include "processing/output/verdict.h"

namespace semis {

/// OUTPUT_PLOT and OUTPUT_HTML_FILE.
void declareReport(Form& form);

/// One self-contained page: verdicts, then what was added in order, then warnings, settings, sources, a
/// paragraph of methods and the command that repeats the run.
/// Every text is plain, and escaped here.
class Report {
public:
    explicit Report(Run& run) : run_(run) {}

    /// The conclusion, with the run's cautions so far. It also goes to the log.
    void verdict(const QString& text);
    /// The same without them, for a detail of the verdict.
    void finding(const QString& text);
    void paragraph(const QString& text);
    /// Long tables are cut, with a line that says so.
    void table(const QString& title, const QStringList& header, const QList<QStringList>& rows);
    void figure(const Figure& figure, const QString& caption);
    /// The figure that is also written as OUTPUT_PLOT.
    void mainFigure(const Figure& figure, const QString& caption) { mainSheet({figure}, caption); }
    void mainSheet(Sheet sheet, const QString& caption);
    void cite(const std::vector<Citation>& citations) {
        citations_.insert(citations_.end(), citations.begin(), citations.end());
    }

    /// Writes OUTPUT_HTML_FILE, if it was asked for.
    void write();

private:
    QString cautions() const;
    void addSheet(const Sheet& sheet, const QString& caption);
    /// The definitions of the terms that appear for the first time in this text.
    QString termsIn(const QString& text);
    QString methods(const QStringList& sources) const;

    Run& run_;
    QString verdicts_;
    QString body_;
    QString verdictTerms_;
    QStringList defined_;
    std::vector<Citation> citations_;
};

/// Warns when pointwise bounds at this level need more simulations.
void warnIfFewSimulations(Run& run, std::size_t simulations, double significance);

} // namespace semis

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

    /// Opens with the verdict and its cautions: that of a lone claim, or else a headline, followed by the strongest
    /// claims. They also go to the log and the dock, and are returned as VERDICT. A `lead` comes in place of that first
    /// sentence.
    void conclude(const TestResult& result, const QString& lead = {});
    /// A detail of the verdict.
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
    void addSheet(const Sheet& sheet, const QString& caption);
    /// The definitions of the terms that appear for the first time in this text.
    QString termsIn(const QString& text);
    QString methodsAndCommand(const QStringList& sources) const;

    Run& run_;
    QString cautions_;
    QString testing_; ///< How the verdict was reached, for the methods.
    QString verdicts_;
    QString body_;
    QString verdictTerms_;
    QStringList defined_;
    std::vector<Citation> citations_;
};

/// Of a panel for each claim, those of the strongest, in that order.
Figure mostTellingPanels(const Figure& panels, const TestResult& result);

/// Warns when pointwise bounds at this level need more simulations.
void warnIfFewSimulations(Run& run, std::size_t simulations, double significance);

} // namespace semis

#include "processing/output/report.h"

#include "core/inference/p_values.h"
#include "processing/figure/packing.h"
#include "processing/figure/sheet_painter.h"
#include "processing/output/glossary.h"
#include "processing/output/headline.h"
#include "processing/output/methods.h"

namespace semis {
namespace {

const char* const styleSheet =
    "body{font:16px/1.5 system-ui,sans-serif;color:#1a1a1a;background:#fff;max-width:52em;margin:2em auto;padding:0 "
    "1em}"
    "h1{font-size:1.4em}h2{font-size:1.1em;margin-top:1.8em}figure{margin:1.5em 0}svg{max-width:100%;height:auto}"
    "pre{white-space:pre-wrap;background:#f4f4f4;padding:.6em}"
    "figcaption,.terms{font-size:.88em;color:#555}table{border-collapse:collapse}"
    "td,th{padding:.2em 1.2em .2em 0;text-align:left;vertical-align:top;border-bottom:1px solid #ddd}"
    ".verdict{font-size:1.1em;border-left:4px solid #0072b2;background:#f1f7fb;padding:.4em .8em;margin:.4em 0}";

QString element(const QString& tag, const QString& text) {
    return '<' + tag + '>' + printable(text).toHtmlEscaped() + "</" + tag.section(' ', 0, 0) + ">\n";
}

QString rowOf(const QString& tag, const QStringList& cells) {
    QString html;
    for (const QString& cell : cells) html += element(tag, cell);
    return "<tr>" + html + "</tr>\n";
}

QString listOf(const QString& title, const QStringList& items) {
    QString html;
    for (const QString& item : items) html += element("li", item);
    return items.isEmpty() ? QString() : element("h2", title) + "<ul>" + html + "</ul>\n";
}

} // namespace

void declareReport(Form& form) {
    declarePlot(form);
    form.file(param::outputHtmlFile, tr("Report"), "HTML files (*.html)").offered();
}

void Report::conclude(const TestResult& result, const QString& lead) {
    returnVerdict(run_, result);
    const std::vector<Claim>& claims = result.claims();
    const QStringList gists = result.allCautions().texts(&Caution::gist);
    cautions_ = gists.isEmpty() ? QString() : tr("Caution: %1.", gists.join("; "));
    QString first = lead;
    const std::vector<std::size_t> telling = mostTelling(result, mostPanels);
    if (first.isEmpty() && claims.empty()) first = verdictTally(result, result.subjects(), result.tests());
    if (first.isEmpty())
        first = telling.size() == 1 ? verdictSentence(result, claims[telling[0]])
                                    : headline(result, run_.text(param::typeField));
    testing_ = describeTesting(run_, result);

    // The details that were found on the way follow the verdict.
    const QString details = std::exchange(verdicts_, {});
    const QString whole = (first + ' ' + cautions_).trimmed();
    run_.info(whole);
    verdicts_ = element("p class=\"verdict\"", whole) + details;
    verdictTerms_ += termsIn(whole);
    run_.digest()->verdicts.prepend(whole);
    run_.digest()->cautions = cautions_;
    if (result.tests().size() < 2 || result.deciding().verdict == Verdict::Untested) return;
    cite({cite::falseDiscoveries});
    if (telling.size() < 2) return;
    for (const std::size_t i : telling) finding(verdictSentence(result, claims[i]));
}

Figure mostTellingPanels(const Figure& panels, const TestResult& result) {
    Figure figure;
    for (const std::size_t i : mostTelling(result, mostPanels)) figure.push_back(panels[i]);
    return figure;
}

void Report::finding(const QString& text) {
    run_.info(text);
    verdicts_ += element("p class=\"verdict\"", text);
    verdictTerms_ += termsIn(text);
    if (run_.digest()->curves.isEmpty()) run_.digest()->verdicts << text;
}

void Report::paragraph(const QString& text) { body_ += element("p", text) + termsIn(text); }

QString Report::termsIn(const QString& text) {
    QString html;
    for (const Definition& term : terms()) {
        if (defined_.contains(term.name) || !text.contains(term.name, Qt::CaseInsensitive)) continue;
        defined_ << term.name;
        html += element("div class=\"terms\"", term.meaning);
    }
    return html;
}

void Report::table(const QString& title, const QStringList& header, const QList<QStringList>& rows) {
    constexpr int mostRows = 200;
    body_ += element("h2", title) + "<table>" + (header.isEmpty() ? QString() : rowOf("th", header));
    for (const QStringList& row : rows.mid(0, mostRows)) body_ += rowOf("td", row);
    body_ += "</table>\n" + termsIn(header.join('\n'));
    if (rows.size() > mostRows)
        paragraph(tr("The first %1 rows of %2 are shown. The output tables have them all.", mostRows, rows.size()));
}

void Report::addSheet(const Sheet& sheet, const QString& caption) {
    if (!run_.wants(param::outputHtmlFile) || sheet.panels.empty()) return;
    const QByteArray svg = toFile(sheet, "svg");
    body_ += "<figure>" + QString::fromUtf8(svg.mid(svg.indexOf("<svg"))) + element("figcaption", caption) +
             "</figure>\n" + termsIn(caption);
}

void Report::figure(const Figure& figure, const QString& caption) { addSheet({figure}, caption); }

void Report::mainSheet(Sheet sheet, const QString& caption) {
    sheet.note = (cautions_ + ' ' + sheet.note).trimmed();
    writePlot(run_, sheet);
    addSheet(sheet, caption);

    if (run_.digest()->curves.isEmpty()) run_.digest()->figure = pack(sheet.panels);
}

QString Report::methodsAndCommand(const QStringList& sources) const {
    QString html = element("h2", tr("Methods, for a paper")) +
                   element("p", methodsParagraph(run_, testing_, sources.mid(1))) +
                   element("h2", tr("To repeat this run")) + element("pre", run_.command());
    for (const QString& gap : run_.replay().gaps) html += element("p", gap);
    return html;
}

void Report::write() {
    if (!run_.wants(param::outputHtmlFile)) return;
    body_ += listOf(tr("Warnings"), run_.warnings());
    if (const QList<QStringList> rows = run_.reading().rows(); !rows.isEmpty())
        table(Reading::title(), Reading::header(), rows);
    table(tr("Settings"), {}, run_.notes());
    QStringList sources{tr("Semis %1, spatial structure statistics for QGIS.", QString(SEMIS_VERSION))};
    for (const Citation citation : citations_) sources << citation;
    sources.removeDuplicates();
    const QString title = run_.titleWithData(run_.algorithm().displayName());
    run_.digest()->report = run_.outputs().at(param::outputHtmlFile).location.path;
    const QString page =
        "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">" +
        element("title", title) + "<style>" + styleSheet + "</style></head>\n<body>" + element("h1", title) +
        verdicts_ + verdictTerms_ + body_ + listOf(tr("What to cite"), sources) + methodsAndCommand(sources) +
        "</body></html>\n";
    run_.outputs().stageContent(param::outputHtmlFile, page.toUtf8());
    run_.setResult("OUTPUT_HTML_FILE", run_.outputs().at(param::outputHtmlFile).text);
}

void warnIfFewSimulations(Run& run, std::size_t simulations, double significance) {
    if (simulations > 0 && wholeShare(significance / 2, simulations + 1) == 0)
        run.warn(tr("%1 simulations are too few for a significance level of %2, so the pointwise bounds are their "
                    "extremes. Use at least %3.",
                    simulations, significance, std::ceil(2 / significance - 1e-9) - 1));
}

} // namespace semis

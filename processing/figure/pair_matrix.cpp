#include "processing/figure/pair_matrix.h"

#include "processing/support/text.h"

namespace semis {
namespace {

enum Cell : std::uint8_t { Nearer, MaybeNearer, Farther, MaybeFarther, Mixed, Doubtful, Plain };

Cell cellOf(const CurveTest& test) {
    const Verdict verdict = test.judgement.verdict;
    if (verdict == Verdict::NotSignificant) return Plain;

    const auto leaves = [&](double side) {
        return test.claimed.holds(side) && std::any_of(test.rows.begin(), test.rows.end(),
                                                       [&](const CurveRow& row) { return row.departure == side; });
    };
    if (verdict == Verdict::Borderline && leaves(1) != leaves(-1)) return leaves(1) ? MaybeNearer : MaybeFarther;
    if (verdict == Verdict::Borderline || verdict == Verdict::Unreliable) return Doubtful;
    if (leaves(1) != leaves(-1)) return leaves(1) ? Nearer : Farther;
    return leaves(1) || verdict == Verdict::Significant ? Mixed : Plain;
}

} // namespace

std::optional<Panel> pairMatrix(std::span<const Curve> curves, std::span<const CurveTest> tests) {
    QStringList types;
    for (const Curve& curve : curves) {
        if (curve.sector > 0 || curve.isCaseControl || !curve.replicate.isEmpty()) return std::nullopt;
        types << curve.reference << curve.neighbor;
    }
    types.removeDuplicates();
    std::sort(types.begin(), types.end(), precedesByCodePoint);
    const auto count = static_cast<std::size_t>(types.size());
    const bool isOneWay = 2 * curves.size() == count * (count - 1);
    const bool hasPairs = std::any_of(curves.begin(), curves.end(), std::mem_fn(&Curve::isOfPair));
    if (count < 3 || !hasPairs || (!isOneWay && curves.size() < count * (count - 1))) return std::nullopt;
    const double last = static_cast<double>(count) - 1;
    Panel panel{.title = tr("Which types attract?"),
                .xLabel = tr("Neighbours"),
                .yLabel = tr("Around"),
                .isMap = true,
                .rowNames = QStringList(types.rbegin(), types.rend()),
                .isWide = true,
                .range = {-0.5, -0.5, last + 0.5, last + 0.5},
                .columnNames = types};
    for (const auto& [label, color] : {std::pair(tr("Attraction, or clustering"), palette::departures[2]),
                                       {tr("Borderline attraction"), palette::paler(palette::departures[2])},
                                       {tr("Repulsion, or regularity"), palette::departures[0]},
                                       {tr("Borderline repulsion"), palette::paler(palette::departures[0])},
                                       {tr("Both, by distance"), palette::distinct[3]},
                                       {tr("Undecided or unreliable"), palette::gray},
                                       {tr("Not significant"), palette::paleGray}})
        panel.series.push_back({Series::Kind::Bars, label, color});
    const auto rankOf = [&](const QString& type) {
        return static_cast<double>(std::lower_bound(types.begin(), types.end(), type, precedesByCodePoint) -
                                   types.begin());
    };
    for (std::size_t i = 0; i < curves.size(); ++i) {
        Series& cells = panel.series[cellOf(tests[i])];
        Point cell{rankOf(curves[i].neighbor), rankOf(curves[i].reference)};
        for (int way = 0; way < (isOneWay ? 2 : 1); ++way, std::swap(cell.x, cell.y)) {
            cells.x.push_back(cell.x - 0.47);
            cells.high.push_back(cell.x + 0.47);
            cells.y.push_back(last - cell.y - 0.47);
            cells.thickness.push_back(0.94);
        }
    }
    std::erase_if(panel.series, [](const Series& series) { return series.x.empty(); });
    return panel;
}

std::optional<std::size_t> curveInMatrix(const Panel& matrix, std::span<const Curve> curves, Point place) {
    QString reference = matrix.rowNames.value(static_cast<int>(std::lround(place.y)));
    QString neighbor = matrix.columnNames.value(static_cast<int>(std::lround(place.x)));
    for (int way = 0; way < 2; ++way, std::swap(reference, neighbor))
        for (std::size_t i = 0; i < curves.size(); ++i)
            if (curves[i].reference == reference && curves[i].neighbor == neighbor) return i;
    return std::nullopt;
}

} // namespace semis

#include "processing/input/parameters/simulation_tables.h"

#include "processing/input/table/number_column.h"
#include "processing/results/simulation_format.h"

#include <QRegularExpression>
#include <set>

namespace semis {
namespace {

struct CurveKey {
    QString reference;
    QString neighbor;
    int sector;
    QString replicate;

    bool operator==(const CurveKey&) const = default;
    bool operator<(const CurveKey& other) const {
        if (replicate != other.replicate) return precedesByCodePoint(replicate, other.replicate);
        if (reference != other.reference) return precedesByCodePoint(reference, other.reference);
        return neighbor != other.neighbor ? precedesByCodePoint(neighbor, other.neighbor) : sector < other.sector;
    }
};

/// "3, 7 to 12".
QString shownRanges(const std::set<std::uint64_t>& numbers) {
    constexpr int mostRanges = 20;
    QStringList ranges;
    for (auto at = numbers.begin(); at != numbers.end();) {
        const std::uint64_t first = *at;
        std::uint64_t last = first;
        while (++at != numbers.end() && *at == last + 1) ++last;
        ranges << (first == last ? shown(first) : tr("%1 to %2", first, last));
    }
    return plainList(ranges, mostRanges);
}

/// One table. Its observed rows are read first, and give the place of every other row.
class JobTable {
public:
    JobTable(Run& run, std::size_t index)
        : table(run, param::inputs, index), simulation_(table, required("simulation"), Sign::NotNegative),
          radius_(table, required("r"), Sign::NotNegative), value_(table, required("value")),
          sector_(table, table.findField("sector"), Sign::NotNegative), reference_(table.findField("reference")),
          neighbor_(table.findField("neighbor")), fingerprint_(table.findField("run")),
          replicate_(table.findField("replicate")) {
        for (const char* name : checkColumns) checks_.emplace_back(table, table.findField(name));
        readObserved();
    }

    /// Calls `visit(simulation, column, value)`.
    template <class Visit> void forEachSimulated(const Visit& visit) {
        std::optional<CurveKey> last;
        std::size_t curve = 0;
        table.forEachRow([&](const Row& row) {
            const std::uint64_t number = numberOf(row);
            if (number == 0) return;
            if (const CurveKey key = keyOf(row); key != last) {
                curve = std::lower_bound(keys.begin(), keys.end(), key) - keys.begin();
                last = key;
            }
            const double radius = radiusOf(row);
            const auto k = std::lower_bound(set.radii.begin(), set.radii.end(), radius);
            if (curve == keys.size() || keys[curve] != last || k == set.radii.end() || *k != radius ||
                textOf(row, fingerprint_) != set.fingerprint)
                table.refuseCell(row, radius_.column(),
                                 tr("belongs to no observed curve of this table. The table mixes different runs."));
            const auto give = [&](std::size_t index, NumberColumn& values) {
                visit(number, index * set.radii.size() + (k - set.radii.begin()), values.read(row).value_or(undefined));
            };
            give(curve, value_);
            for (const CurveCheck& check : set.curves[curve].checks)
                give(check.support.curve, checks_[static_cast<std::size_t>(check.kind)]);
        });
    }

    InputTable table;
    std::vector<CurveKey> keys;
    CurveSet set;
    int format = 0; ///< 0 for a table that Semis did not write.

private:
    struct ObservedCells {
        double value;
        double benchmark;
        std::vector<double> checks;
    };

    struct Observed {
        Curve curve;
        StoredRule rule;
        std::map<double, ObservedCells> byRadius;
    };

    int required(const QString& name) const { return table.field(name, param::inputs); }
    static QString textOf(const Row& row, int column) { return column < 0 ? QString() : row.text(column); }
    QString textOf(const Row& row, const char* field, const QString& absent = {}) const {
        const QString text = textOf(row, table.fields().indexFromName(field));
        return text.isEmpty() ? absent : text;
    }
    double filled(NumberColumn& column, const Row& row) const {
        const std::optional<double> value = column.read(row);
        if (!value)
            table.refuseCell(row, column.column(),
                             tr("is empty. The table may have been cut short: run its job again."));
        return *value;
    }
    double radiusOf(const Row& row) { return roundForStorage(filled(radius_, row)); }
    std::uint64_t numberOf(const Row& row) {
        const double number = filled(simulation_, row);
        if (number != std::floor(number) || number > limits::simulations)
            table.refuseCell(row, simulation_.column(),
                             tr("is not a whole number within the limit of %1.", limits::simulations));
        return static_cast<std::uint64_t>(number);
    }
    CurveKey keyOf(const Row& row) {
        return {textOf(row, reference_), textOf(row, neighbor_),
                static_cast<int>(std::min(sector_.readOr(row, 0).value_or(0), 1e6)), textOf(row, replicate_)};
    }

    void readObserved() {
        NumberColumn formats(table, table.findField("format"));
        NumberColumn benchmark(table, table.findField("theo"));
        NumberColumn count(table, table.findField("n"));
        NumberColumn pairs(table, table.findField("pair_density"));
        std::map<CurveKey, Observed> curves;
        table.read(table.fields().allAttributesList(), false);
        table.forEachRow([&](const Row& row) {
            if (numberOf(row) != 0) return;
            format = static_cast<int>(std::clamp(formats.readOr(row, 0).value_or(0), 0.0, 1e6));
            if (format > simulationFormat)
                table.refuseCell(row, formats.column(), tr("is the format of a later release. Update Semis."));
            if (!curves.empty() && textOf(row, fingerprint_) != set.fingerprint)
                table.refuseCell(row, fingerprint_,
                                 tr("belongs to no observed curve of this table. The table mixes different runs."));
            set = {.function = textOf(row, "function", tr("Value")),
                   .unit = textOf(row, "unit"),
                   .fingerprint = textOf(row, fingerprint_)};
            const CurveKey key = keyOf(row);
            Observed& observed = curves[key];
            observed.curve = {
                key.reference,
                key.neighbor,
                key.sector,
                count.readOr(row, undefined).value_or(undefined),
                {textOf(row, "above", tr("above the envelope")), textOf(row, "below", tr("below the envelope"))},
                {},
                textOf(row, "controls") == "1",
                textOf(row, "null_model")};
            observed.curve.replicate = key.replicate;
            observed.curve.stand = textOf(row, "stand");
            observed.curve.pairDensity = pairs.readOr(row, undefined).value_or(undefined);
            // Release 0.1.0 claimed more than this null model tests.
            if (key.reference != key.neighbor && observed.curve.nullModel == tr("random positions"))
                observed.curve.wording = Wording::notBothRandom();
            if (format > 1) observed.rule = ruleOf(row);
            ObservedCells cells{
                value_.read(row).value_or(undefined), benchmark.readOr(row, undefined).value_or(undefined), {}};
            for (NumberColumn& check : checks_)
                cells.checks.push_back(format > 1 ? check.readOr(row, undefined).value_or(undefined) : undefined);
            const auto known = observed.byRadius.emplace(radiusOf(row), cells);
            if (std::abs(known.first->second.value - cells.value) > 0)
                table.refuseCell(row, value_.column(),
                                 tr("belongs to no observed curve of this table. The table mixes different runs."));
        });
        if (curves.empty()) refuse(tr("The table “%1” has no observed curve, which is simulation 0.", table.name()));
        for (auto& entry : curves) append(entry.first, entry.second);
        auto nextCurve = static_cast<std::uint32_t>(curves.size());
        for (const auto& [key, observed] : curves)
            appendChecks(set.curves[std::lower_bound(keys.begin(), keys.end(), key) - keys.begin()], observed,
                         nextCurve);
    }

    StoredRule ruleOf(const Row& row) const {
        StoredRule rule;
        rule.cautions = textOf(row, "cautions");
        rule.details = textOf(row, "details");
        rule.checks = textOf(row, "checks");
        rule.effect = textOf(row, "effect");
        rule.layout = textOf(row, "layout");
        rule.bandwidth = textOf(row, "bandwidth");
        return rule;
    }

    void appendChecks(Curve& curve, const Observed& observed, std::uint32_t& nextCurve) {
        const auto lacksColumn = [&](const CurveCheck& check) {
            return !checks_[static_cast<std::size_t>(check.kind)].exists();
        };
        if ((format > 1 && table.findField("checks") < 0) || !observed.rule.restore(set, curve, nextCurve) ||
            std::any_of(curve.checks.begin(), curve.checks.end(), lacksColumn))
            refuse(
                tr("The table “%1” has lost some of the columns that its verdicts need, or comes from a later release. "
                   "Give it as its job wrote it.",
                   table.name()));
        for (const CurveCheck& check : curve.checks)
            for (const auto& entry : observed.byRadius)
                set.table.values.push_back(entry.second.checks[static_cast<std::size_t>(check.kind)]);
    }

    void append(const CurveKey& key, Observed& observed) {
        std::vector<double> radii;
        for (const auto& entry : observed.byRadius) {
            radii.push_back(entry.first);
            set.table.values.push_back(entry.second.value);
            observed.curve.benchmark.push_back(entry.second.benchmark);
        }
        if (std::none_of(observed.curve.benchmark.begin(), observed.curve.benchmark.end(), isDefined))
            observed.curve.benchmark.clear();
        if (!keys.empty() && radii != set.radii)
            refuse(tr("The curves of the table “%1” do not share their distances. The table may have been cut short: "
                      "run its job again.",
                      table.name()));
        set.radii = radii;
        keys.push_back(key);
        set.curves.push_back(observed.curve);
    }

    NumberColumn simulation_;
    NumberColumn radius_;
    NumberColumn value_;
    NumberColumn sector_;
    std::vector<NumberColumn> checks_;
    int reference_;
    int neighbor_;
    int fingerprint_;
    int replicate_;
};

void checkSameRun(const JobTable& first, const JobTable& other) {
    const auto agree = [](double a, double b) {
        return isDefined(a) == isDefined(b) && !(std::abs(a - b) > 1e-9 * (std::abs(a) + std::abs(b)) + 1e-14);
    };
    const auto allAgree = [&](std::span<const double> a, std::span<const double> b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end(), agree);
    };
    const auto observedOf = [](const CurveSet& set) { return std::span(set.table.values).first(set.rowCount()); };
    const bool haveFingerprints = !first.set.fingerprint.isEmpty() && !other.set.fingerprint.isEmpty();
    if ((haveFingerprints && first.set.fingerprint != other.set.fingerprint) || first.keys != other.keys ||
        !allAgree(first.set.radii, other.set.radii) || !allAgree(observedOf(first.set), observedOf(other.set)) ||
        (first.format == other.format && first.set.table.values.size() != other.set.table.values.size()))
        refuse(tr("The tables “%1” and “%2” come from different runs. The jobs of a run must share their data, their "
                  "settings and their SEED.",
                  first.table.name(), other.table.name()));
}

/// Each simulation's values; infinity marks one that no row has given.
using Simulations = std::map<std::uint64_t, std::vector<double>>;

void checkComplete(Run& run, const Simulations& simulations, std::size_t expected) {
    const std::uint64_t last = simulations.empty() ? 0 : simulations.rbegin()->first;
    if (expected > 0 && last > expected)
        run.warn(
            tr("The tables hold simulations up to number %1, beyond the %2 expected. All were used.", last, expected));
    std::set<std::uint64_t> missing;
    for (std::uint64_t number = 1; number <= std::max<std::uint64_t>(last, expected); ++number) {
        const auto found = simulations.find(number);
        if (found == simulations.end() || std::count(found->second.begin(), found->second.end(), infinity) > 0)
            missing.insert(number);
    }
    if (!missing.empty())
        refuse(tr(
            "Simulations are missing or incomplete: %1. Run their jobs again with the same SEED, and add the tables.",
            shownRanges(missing)));
}

/// Format 1 holds neither cautions nor checks, and names its null model only in the language of its run.
void cautionOfFormatOne(Run& run, CurveSet& set) {
    run.caution({Caution::OlderTable}, tr("Some tables come from an earlier release. They do not hold the cautions of "
                                          "their run, nor the further tests that some verdicts need."));
    set.table.values.resize(set.rowCount());
    for (Curve& curve : set.curves) {
        curve.checks.clear();
        if (curve.nullModel.contains(QRegularExpression("ind.pend")) && !curve.isCaseControl)
            curve.cautions.add({Caution::OlderLinkTest});
        if (curve.nullModel.contains(QRegularExpression("found clusters|trouv")))
            curve.cautions.add({Caution::FoundClusters});
    }
}

} // namespace

CurveSet readSimulationTables(Run& run, std::size_t expected) {
    std::unique_ptr<JobTable> first;
    Simulations simulations;
    std::set<std::uint64_t> repeated;
    bool hasFormatOne = false;
    bool lacksChecks = false;
    for (std::size_t index = 0; index == 0 || index < run.sources().vectors[param::inputs].size(); ++index) {
        auto job = std::make_unique<JobTable>(run, index);
        if (first) checkSameRun(*first, *job);
        const std::size_t columns = job->set.table.values.size();
        lacksChecks = lacksChecks || (first && columns != first->set.table.values.size());
        hasFormatOne = hasFormatOne || job->format == 1;
        job->forEachSimulated([&](std::uint64_t number, std::size_t column, double value) {
            std::vector<double>& values = simulations[number];
            if (values.empty())
                checkLimit(static_cast<double>(simulations.size() * columns), limits::simulatedValues,
                           tr("distances × simulations × curves"));
            values.resize(std::max(columns, values.size()), infinity);
            if (std::exchange(values[column], value) != infinity) repeated.insert(number);
        });
        job->table.forget();
        if (!first) first = std::move(job);
    }
    if (!repeated.empty())
        refuse(tr("Simulations are repeated: %1. Give each table once, and each job its own FIRST_SIMULATION.",
                  shownRanges(repeated)));
    checkComplete(run, simulations, expected);
    CurveSet set = std::move(first->set);
    if (hasFormatOne || lacksChecks) cautionOfFormatOne(run, set);
    set.table.rows = simulations.size() + 1;
    set.table.columns = set.table.values.size();
    set.numbers = {0};
    for (auto& simulation : simulations) {
        set.numbers.push_back(simulation.first);
        const std::vector<double> values = std::move(simulation.second);
        std::copy_n(values.begin(), set.table.columns, std::back_inserter(set.table.values));
    }
    return set;
}

} // namespace semis

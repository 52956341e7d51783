#include "processing/input/simulation_tables.h"

#include "processing/input/number_column.h"
#include "processing/model/simulation_format.h"

#include <set>

namespace semis {
namespace {

struct CurveKey {
    QString reference;
    QString neighbor;
    int sector;

    bool operator==(const CurveKey&) const = default;
    bool operator<(const CurveKey& other) const {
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
        : table(run, "INPUTS", index), simulation_(table, required("simulation"), Sign::NotNegative),
          radius_(table, required("r"), Sign::NotNegative), value_(table, required("value")),
          sector_(table, table.findField("sector"), Sign::NotNegative), reference_(table.findField("reference")),
          neighbor_(table.findField("neighbor")), fingerprint_(table.findField("run")) {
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
            visit(number, curve * set.radii.size() + (k - set.radii.begin()), value_.read(row).value_or(undefined));
        });
    }

    InputTable table;
    std::vector<CurveKey> keys;
    CurveSet set;

private:
    struct Observed {
        Curve curve;
        std::map<double, std::pair<double, double>> valuesAndBenchmarks;
    };

    int required(const QString& name) const { return table.field(name, "INPUTS"); }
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
                static_cast<int>(std::min(sector_.readOr(row, 0).value_or(0), 1e6))};
    }

    void readObserved() {
        NumberColumn format(table, table.findField("format"));
        NumberColumn benchmark(table, table.findField("theo"));
        NumberColumn count(table, table.findField("n"));
        std::map<CurveKey, Observed> curves;
        table.read(table.fields().allAttributesList(), false);
        table.forEachRow([&](const Row& row) {
            if (numberOf(row) != 0) return;
            if (format.readOr(row, 0).value_or(0) > simulationFormat)
                table.refuseCell(row, format.column(), tr("is the format of a later release. Update Semis."));
            if (!curves.empty() && textOf(row, fingerprint_) != set.fingerprint)
                table.refuseCell(row, fingerprint_,
                                 tr("belongs to no observed curve of this table. The table mixes different runs."));
            set = {textOf(row, "function", tr("Value")),
                   textOf(row, "unit"),
                   Effect::Unknown,
                   {},
                   {},
                   {},
                   {},
                   textOf(row, fingerprint_)};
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
            // Release 0.1.0 claimed more than this null model tests.
            if (key.reference != key.neighbor && observed.curve.nullModel == tr("random positions"))
                observed.curve.wording = Wording::notBothRandom();
            const double value = value_.read(row).value_or(undefined);
            const auto known = observed.valuesAndBenchmarks.emplace(
                radiusOf(row), std::pair(value, benchmark.readOr(row, undefined).value_or(undefined)));
            if (std::abs(known.first->second.first - value) > 0)
                table.refuseCell(row, value_.column(),
                                 tr("belongs to no observed curve of this table. The table mixes different runs."));
        });
        if (curves.empty()) refuse(tr("The table “%1” has no observed curve, which is simulation 0.", table.name()));
        for (auto& entry : curves) append(entry.first, entry.second);
    }

    void append(const CurveKey& key, Observed& observed) {
        std::vector<double> radii;
        for (const auto& entry : observed.valuesAndBenchmarks) {
            radii.push_back(entry.first);
            set.table.values.push_back(entry.second.first);
            observed.curve.benchmark.push_back(entry.second.second);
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
    int reference_;
    int neighbor_;
    int fingerprint_;
};

void checkSameRun(const JobTable& first, const JobTable& other) {
    const auto agree = [](double a, double b) {
        return isDefined(a) == isDefined(b) && !(std::abs(a - b) > 1e-9 * (std::abs(a) + std::abs(b)) + 1e-14);
    };
    const auto allAgree = [&](const std::vector<double>& a, const std::vector<double>& b) {
        return std::equal(a.begin(), a.end(), b.begin(), b.end(), agree);
    };
    const bool haveFingerprints = !first.set.fingerprint.isEmpty() && !other.set.fingerprint.isEmpty();
    if ((haveFingerprints && first.set.fingerprint != other.set.fingerprint) || first.keys != other.keys ||
        !allAgree(first.set.radii, other.set.radii) || !allAgree(first.set.table.values, other.set.table.values))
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

} // namespace

CurveSet readSimulationTables(Run& run, std::size_t expected) {
    std::unique_ptr<JobTable> first;
    Simulations simulations;
    std::set<std::uint64_t> repeated;
    for (std::size_t index = 0; index == 0 || index < run.sources().vectors["INPUTS"].size(); ++index) {
        auto job = std::make_unique<JobTable>(run, index);
        if (first) checkSameRun(*first, *job);
        const std::size_t columns = job->set.table.values.size();
        job->forEachSimulated([&](std::uint64_t number, std::size_t column, double value) {
            std::vector<double>& values = simulations[number];
            if (values.empty())
                checkLimit(static_cast<double>(simulations.size() * columns), limits::simulatedValues,
                           tr("distances × simulations × curves"));
            values.resize(columns, infinity);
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
    set.table.rows = simulations.size() + 1;
    set.table.columns = set.table.values.size();
    set.numbers = {0};
    for (auto& simulation : simulations) {
        set.numbers.push_back(simulation.first);
        const std::vector<double> values = std::move(simulation.second);
        set.table.values.insert(set.table.values.end(), values.begin(), values.end());
    }
    return set;
}

} // namespace semis

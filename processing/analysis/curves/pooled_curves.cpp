#include "processing/analysis/curves/pooled_curves.h"

#include <QCryptographicHash>
#include <QtEndian>

namespace semis {
namespace {

QByteArray digestOf(const QString& text) { return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256); }

SimulateCurves withOwnStream(const NamedCurves& replicate) {
    return [simulate = replicate.prepared.simulate,
            stream = qFromLittleEndian<quint64>(digestOf(replicate.name).constData())](
               std::span<const std::uint32_t> curves, SimulationPlan plan, const Progress& progress) {
        plan.seed ^= stream;
        return simulate(curves, plan, progress);
    };
}

/// Appends a replicate's curves to the set, and their checks to those of the design.
void append(const NamedCurves& replicate, std::uint32_t rank, CurveSet& set, Replication& design) {
    const std::vector<Curve>& curves = replicate.prepared.set.curves;
    const auto first = static_cast<std::uint32_t>(set.curves.size());
    std::map<std::uint32_t, std::uint32_t> checks;
    for (std::uint32_t index = 0; index < curves.size(); ++index) {
        design.curves[first + index] = ReplicateCurve{rank, index};
        Curve& curve = set.curves.emplace_back(curves[index]);
        curve.replicate = replicate.name;
        curve.stand = replicate.stand;
        curve.cautions = curve.cautions + replicate.cautions;
        for (CurveCheck& check : curve.checks) {
            const std::uint32_t own = check.support.curve;
            if (own >= curves.size() && checks.emplace(own, design.curves.size()).second)
                design.curves.emplace_back(ReplicateCurve{rank, own});
            check.support.curve = own < curves.size() ? first + own : checks[own];
        }
    }
    design.replicates.push_back(withOwnStream(replicate));
}

/// A pooled claim needs the pool of each check that some replicate needs. One without repeated points is its own check
/// for them.
void poolChecks(CurveSet& set, std::size_t index, const PooledCurve& pool, Replication& design) {
    std::map<Check, bool> kinds;
    for (const PooledCurve::Member member : pool.members)
        for (const CurveCheck& check : set.curves[member.curve].checks) kinds[check.kind] = check.support.isNeeded;
    for (const auto& entry : kinds) {
        PooledCurve checking{{}, pool.isSimulated};
        for (const PooledCurve::Member member : pool.members) {
            const std::vector<CurveCheck>& own = set.curves[member.curve].checks;
            const auto check =
                std::find_if(own.begin(), own.end(), [&](const CurveCheck& one) { return one.kind == entry.first; });
            if (check != own.end() || entry.first == Check::Repeats)
                checking.members.push_back({check == own.end() ? member.curve : check->support.curve, member.weight});
        }
        set.curves[index].checks.push_back(
            {entry.first, {static_cast<std::uint32_t>(design.curves.size()), entry.second}});
        design.curves.emplace_back(std::move(checking));
    }
}

void pool(CurveSet& set, std::size_t index, std::size_t stride, const Cautions& ofPool, Replication& design) {
    Curve& pooled = set.curves[index];
    pooled.checks.clear();
    pooled.cautions = ofPool;
    pooled.count = pooled.pairDensity = 0;
    PooledCurve members{{}, !ofPool.has(Caution::Censuses)};
    CurvePool benchmarks(set.radii, 1, design.pooling);
    for (std::size_t i = index + stride; i < set.curves.size(); i += stride) {
        const Curve& single = set.curves[i];
        pooled.pairDensity = roundForStorage(pooled.pairDensity + single.pairDensity);
        if (single.count == 0) continue;
        members.members.push_back({static_cast<std::uint32_t>(i), single.count});
        pooled.count += single.count;
        pooled.cautions = pooled.cautions + single.cautions;
        if (!single.benchmark.empty()) benchmarks.add({1, set.radii.size(), single.benchmark}, 0, single.count);
    }
    for (std::size_t k = 0; k < pooled.benchmark.size(); ++k) pooled.benchmark[k] = benchmarks.meanAt(0, k);
    poolChecks(set, index, members, design);
    design.curves[index] = std::move(members);
}

} // namespace

PooledCurves poolCurves(std::span<const NamedCurves> replicates, const Cautions& ofPool) {
    CurveSet set = replicates[0].prepared.set;
    const std::size_t each = set.curves.size();
    Replication design{{}, {}, set.radii, replicates[0].prepared.pooling};
    design.curves.resize(each * (replicates.size() + 1));
    QString fingerprints;
    for (std::uint32_t rank = 0; rank < replicates.size(); ++rank) {
        append(replicates[rank], rank, set, design);
        fingerprints += replicates[rank].name + replicates[rank].prepared.set.fingerprint;
    }
    if (!set.fingerprint.isEmpty()) set.fingerprint = 'r' + digestOf(fingerprints).toHex().left(12);
    for (std::size_t index = 0; index < each; ++index) pool(set, index, each, ofPool, design);
    return {std::move(set), replicated(std::move(design))};
}

} // namespace semis

#include "processing/framework/cautions.h"

#include "processing/support/text.h"

#include <algorithm>

namespace semis {
namespace {

struct CautionTexts {
    const char* code;
    QString gist; ///< %1 stands for the detail.
    QString assumption;
    QString remedy;
};

// NOLINTNEXTLINE(readability-function-size): it is a table.
CautionTexts textsOf(Caution::Kind kind) {
    switch (kind) {
    case Caution::GuessedWindow: return {"guessed-window", tr("the window was guessed from the points")};
    case Caution::EmptyMargin:
        return {.code = "empty-margin",
                .gist = tr("%1% of the window, along its edge, holds no point"),
                .assumption = tr("the whole window was surveyed, up to its edges")};
    case Caution::UnsurveyedLines:
        return {.code = "unsurveyed-lines",
                .gist = tr("the network reaches far beyond the points"),
                .assumption = tr("all the lines were surveyed")};
    case Caution::CountsTakenAsIndependent:
        return {.code = "counts-taken-as-independent",
                .gist = tr(
                    "the counts were taken for individuals, such as firms or trees, and not for amounts, such as jobs"),
                .assumption = tr("each unit counted chose its zone alone")};
    case Caution::GuessedBandwidth: return {"guessed-bandwidth", tr("the bandwidth was guessed")};
    case Caution::FewPoints: return {"few-points", tr("there are very few points")};
    case Caution::FewMembers: return {"few-members", tr("with so few members, p cannot be under %1")};
    case Caution::Duplicates: return {"duplicates", tr("points at the same place count as clustering")};
    case Caution::ShortCorrection: return {"short-correction", tr("the edge correction falls short beyond %1")};
    case Caution::Distortion: return {"distortion", tr("distances are distorted by up to %1%")};
    case Caution::Resolution: return {"resolution", tr("distances under %1 are blurred by the resolution")};
    case Caution::BrokenNetwork: return {"broken-network", tr("the network is in pieces")};
    case Caution::FarFromLines: return {"far-from-lines", tr("many points lie far from the lines")};
    case Caution::DistantLayer: return {"distant-layer", tr("a layer lies far from the points")};
    case Caution::FewClusters: return {"few-clusters", tr("the points form few clusters")};
    case Caution::CoarseInteraction:
        return {"coarse-interaction", tr("the coordinates are too coarse for this interaction")};
    case Caution::LowCoverage: return {"low-coverage", tr("coverage is low, so the indices understate diversity")};
    case Caution::FlippedReading: return {"flipped-reading", tr("the reading flips beyond %1")};
    case Caution::RisksVary:
        return {.code = "risks-vary",
                .gist = tr("the risk also varies among the other zones"),
                .assumption = tr("the risk is otherwise the same in every zone")};
    case Caution::RawRate: return {"raw-rate", tr("the values are rates, which small zones make erratic")};
    case Caution::TimeLimit:
        return {"time-limit", tr("settling ran out of time, so the same seed may give another result")};
    case Caution::OlderTable:
        return {"older-table", tr("tables of an earlier release do not hold the cautions of their run")};
    case Caution::StackedReplicates:
        return {"stacked-replicates",
                tr("the layer seems to hold several plots, censuses or images, told apart by “%1”")};
    case Caution::Censuses:
        return {"censuses", tr("the replicates repeat the same individuals, so their pooled curve has no test")};
    case Caution::UnequalCounts:
        return {"unequal-counts", tr("the groups differ in density, which alone changes G, F, J and the O-ring")};
    case Caution::SharedMoments: return {"shared-moments", tr("some events share both their place and their date")};
    case Caution::OwnSeason: return {"own-season", tr("with cases alone, a place's own season counts as a cluster")};
    case Caution::RepeatedRuns:
        return {"repeated-runs", tr("the p-value does not allow for earlier runs on the same surveillance")};
    case Caution::ChangingMap:
        return {.code = "changing-map",
                .gist = tr("the excess may come from a map of events that changes with the years or the seasons"),
                .remedy = tr("Keep the default, which shuffles the dates only among events that are close in time.")};
    case Caution::RisksVaryInTime:
        return {.code = "risks-vary-in-time",
                .gist = tr("the risk also varies at other places and dates"),
                .remedy = tr("Choose risks that vary as the null model.")};
    case Caution::YearlyCluster:
        return {.code = "yearly-cluster",
                .gist = tr("the same place has too many cases at that time of other years too"),
                .remedy = tr("To allow for its season, give a field of the months as a stratum, with one period.")};
    case Caution::LateReports:
        return {.code = "late-reports",
                .gist = tr("the cases of that place have not risen, while those elsewhere have fallen, as when some "
                           "zones report late"),
                .remedy = tr("Leave out the last dates, until every zone has reported them.")};
    case Caution::StrayDates:
        return {"stray-dates", tr("a few dates lie very far from the others, and stretch the period")};
    case Caution::EmptyCorners:
        return {.code = "empty-corners",
                .gist =
                    tr("the rectangles that were guessed around the plots have empty corners, as around round plots"),
                .remedy = tr("Give the outline of each plot, or set WINDOW_ESTIMATE to the convex hull.")};
    case Caution::SameStand:
        return {.code = "same-stand",
                .gist = tr("censuses that hold the same individuals were counted as independent"),
                .remedy = tr("Give the field that names each stand as SUBJECT_FIELD.")};
    case Caution::NoLinkTest:
        return {.code = "no-link-test",
                .gist = tr("too few other points lie around the two types to tell a link from their own clusters"),
                .remedy =
                    tr("Add the other points, such as the firms of every sector, or use Ripley's K between the two "
                       "types, with a window.")};
    case Caution::NoLinkAlongLines:
        return {.code = "no-link-test-on-network",
                .gist = tr("random positions along the lines do not keep each type's own clusters"),
                .remedy = tr("Add the other points, and use Co-location along the same network.")};
    case Caution::OlderLinkTest:
        return {.code = "older-link-test",
                .gist = tr("tables of an earlier release lack the co-location test that a link needs"),
                .remedy = tr("Run the jobs again with this release.")};
    case Caution::RoughShift:
        return {.code = "rough-shift",
                .gist = tr("random shift is only approximate here"),
                .remedy = tr("Choose the automatic null model, or use Ripley's K.")};
    case Caution::SharedPlaces:
        return {.code = "shared-places",
                .gist = tr("the excess comes from cases that share a place, as double entries and households do"),
                .remedy = tr("If they are separate events, such as an outbreak at one address, set TRUST_DUPLICATES.")};
    case Caution::DoubleEntries:
        return {.code = "double-entries",
                .gist = tr("rows entered twice make neighbours seem alike"),
                .remedy = tr("Remove the rows that repeat another.")};
    case Caution::ChiSquareLaw:
        return {.code = "chi-square-law",
                .gist = tr("the chi-square law is unreliable here"),
                .remedy = tr("Ask for SIMULATIONS.")};
    case Caution::RoughInteraction:
        return {.code = "rough-interaction",
                .gist = tr("the interaction was fitted on few points"),
                .remedy = tr("Give NULL_RADII and NULL_INTERACTIONS from a larger survey to Ripley's K.")};
    case Caution::RegularInGuessedWindow:
        return {.code = "regular-in-guessed-window",
                .gist = tr("regular points fill a guessed window too well"),
                .remedy = tr("Give the surveyed area as the WINDOW or the EXTENT.")};
    case Caution::FoundClusters:
        return {.code = "found-clusters",
                .gist = tr("the found clusters may be split"),
                .remedy = tr("Choose Thomas clusters as the null model.")};
    case Caution::ClustersIgnored:
        return {.code = "clusters-ignored",
                .gist = tr("random positions take any clustering for a link with habitats"),
                .remedy = tr("Choose Thomas clusters or the torus shift as the null model.")};
    case Caution::SampledBenchmark:
        return {.code = "sampled-benchmark",
                .gist = tr("the benchmark is taken as exact"),
                .remedy = tr("Leave BENCHMARK_TYPE empty, or give a full count as the BENCHMARK_FIELD.")};
    case Caution::PoolDraws: break;
    }
    return {.code = "pool-draws",
            .gist = tr("draws from the pool find differences too often"),
            .remedy = tr("Choose the permutation as the null model.")};
}

} // namespace

QString Caution::code() const { return textsOf(kind).code; }

QString Caution::gist() const { return textsOf(kind).gist.replace("%1", detail); }

QString Caution::assumption() const { return textsOf(kind).assumption; }

QString Caution::remedy() const { return textsOf(kind).remedy; }

std::optional<Caution> Caution::withCode(const QString& code, const QString& detail) {
    for (int kind = 0; kind <= PoolDraws; ++kind)
        if (const Caution caution{static_cast<Kind>(kind), detail}; caution.code() == code) return caution;
    return std::nullopt;
}

Cautions::Cautions(std::initializer_list<Caution> cautions) {
    for (const Caution& caution : cautions) add(caution);
}

void Cautions::add(const Caution& caution) {
    const auto at =
        std::find_if(list_.begin(), list_.end(), [&](const Caution& one) { return one.kind >= caution.kind; });
    if (at == list_.end() || at->kind != caution.kind) list_.insert(at, caution);
}

Cautions operator+(Cautions some, const Cautions& others) {
    for (const Caution& caution : others) some.add(caution);
    return some;
}

bool Cautions::has(Caution::Kind kind) const {
    return std::any_of(begin(), end(), [kind](const Caution& one) { return one.kind == kind; });
}

bool Cautions::voidRejection() const { return std::any_of(begin(), end(), std::mem_fn(&Caution::voidsRejection)); }

QString Cautions::codes() const { return isEmpty() ? QString("") : texts(&Caution::code).join(','); }

QStringList Cautions::texts(QString (Caution::*text)() const) const {
    QStringList all;
    for (const Caution& caution : list_) all << (caution.*text)();
    all.removeAll(QString());
    return all;
}

} // namespace semis

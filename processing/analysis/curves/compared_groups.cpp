#include "processing/analysis/curves/compared_groups.h"

#include "core/support/columns.h"
#include "core/support/moments.h"

#include <set>

namespace semis {
namespace {

/// With fewer pairs a curve is a staircase, whose mean depends on the density.
constexpr double fewestPairs = 10;

using Members = std::vector<const ObservedCurve*>;
/// The replicates of each unit, by subject and then by group.
using Units = std::map<int, std::map<int, Members>>;

Units gatherUnits(Run& run, const ReplicateCurves& study, const CurvesOfTypes& types, ComparedGroups& own) {
    Units units;
    QStringList scarce;
    for (const ObservedCurve& curve : types.curves) {
        if (std::none_of(curve.values.begin(), curve.values.end(), isDefined) || curve.pairs.back() < fewestPairs)
            scarce << study.replicates.name(curve.replicate);
        else
            units[study.subjectOf.empty() ? curve.replicate : study.subjectOf[curve.replicate]]
                 [study.groupOf[curve.replicate]]
                     .push_back(&curve);
    }
    if (!scarce.isEmpty())
        run.warn(own.curve.named(
            tr("Replicates left out because they have too few points for a curve: %1.", quotedList(scarce))));
    own.scarce = scarce.size();
    return units;
}

/// Whether the subjects are blocks. Those that lack a group are then left out.
bool keepBlocks(Run& run, const ReplicateCurves& study, const Curve& named, Units& units) {
    std::set<int> groups;
    for (const auto& subject : units)
        for (const auto& group : subject.second) groups.insert(group.first);
    const auto isWhole = [&](const auto& subject) { return subject.second.size() == groups.size(); };
    const bool hasBlocks =
        groups.size() > 1 && 2 * std::count_if(units.begin(), units.end(), isWhole) > std::ssize(units);
    QStringList odd;
    for (const auto& subject : units)
        if (hasBlocks ? !isWhole(subject) : subject.second.size() > 1) odd << study.subjects.name(subject.first);
    if (odd.isEmpty()) return hasBlocks;
    if (!hasBlocks)
        refuse(tr(
            "Subjects that are in several groups, while most are not in all: %1. Either each subject has one group, or "
            "most have every group. Check SUBJECT_FIELD, and that subjects of different groups have different names.",
            quotedList(odd)));
    run.warn(named.named(tr("Blocks left out because they lack a group: %1.", quotedList(odd))));
    std::erase_if(units, std::not_fn(isWhole));
    return true;
}

double medianOf(std::vector<double> values) {
    std::erase_if(values, [](double value) { return !isDefined(value); });
    std::sort(values.begin(), values.end());
    return values.empty() ? undefined : (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

/// The least and the most of the groups' median pairs at one distance.
std::pair<double, double> rangeOfPairs(const std::map<int, Members>& byGroup, std::size_t k) {
    std::pair range(undefined, undefined);
    for (const auto& group : byGroup) {
        const double median =
            medianOf(columnOf(group.second, [k](const ObservedCurve* curve) { return curve->pairs[k]; }));
        range = {std::fmin(range.first, median), std::fmax(range.second, median)};
    }
    return range;
}

/// The benchmarks of K and L are the same at any density, and are 0 or grow with the distance.
bool ignoresDensity(const CurvesOfTypes& types) {
    const std::vector<double>& first = types.curves[0].benchmark;
    return (first.back() == 0 || first.back() > first.front()) &&
           std::all_of(types.curves.begin(), types.curves.end(),
                       [&](const ObservedCurve& curve) { return curve.benchmark == first; });
}

} // namespace

ComparedGroups::ComparedGroups(Run& run, const ReplicateCurves& study, const CurvesOfTypes& types)
    : curve{types.reference, types.neighbor, types.sector}, radii(types.radii) {
    for (const CurvesOfTypes& other : study.byTypes) curve.sectorCount = std::max(curve.sectorCount, other.sector);
    Units units = gatherUnits(run, study, types, *this);
    hasBlocks = keepBlocks(run, study, curve, units);
    std::map<int, Members> byGroup;
    std::vector<std::pair<int, const Members*>> listed;
    for (const auto& subject : units) {
        for (const auto& [group, members] : subject.second) {
            byGroup[group].insert(byGroup[group].end(), members.begin(), members.end());
            listed.emplace_back(group, &members);
        }
    }
    for (const auto& group : byGroup) groups.push_back(group.first);
    sizes.resize(groups.size());
    Eigen::MatrixXd values = Eigen::MatrixXd::Zero(std::ssize(radii), std::ssize(listed));
    GroupedCurves grouped{{}, {}, static_cast<int>(groups.size()), hasBlocks};
    for (Eigen::Index unit = 0; const auto& [group, members] : listed) {
        for (const ObservedCurve* member : *members)
            values.col(unit) += Eigen::Map<const Eigen::VectorXd>(member->values.data(), values.rows()) /
                                static_cast<double>(members->size());
        grouped.groups.push_back(
            static_cast<int>(std::lower_bound(groups.begin(), groups.end(), group) - groups.begin()));
        ++sizes[grouped.groups.back()];
        ++unit;
    }
    means = errors = Eigen::MatrixXd(values.rows(), std::ssize(groups));
    for (Eigen::Index k = 0; k < values.rows(); ++k) {
        std::vector<std::vector<double>> own(groups.size());
        for (Eigen::Index unit = 0; unit < values.cols(); ++unit) own[grouped.groups[unit]].push_back(values(k, unit));
        for (Eigen::Index group = 0; group < means.cols(); ++group) {
            const Moments moments(own[group]);
            means(k, group) = isDefined(sumOf(own[group])) ? moments.mean : undefined;
            errors(k, group) = isDefined(means(k, group))
                                   ? std::sqrt(ratio(moments.variance, static_cast<double>(sizes[group] - 1)))
                                   : undefined;
        }
        const auto [least, most] = rangeOfPairs(byGroup, k);
        if (values.row(k).allFinite() && !(least < fewestPairs && least < most * 2 / 3)) tested.push_back(k);
        differsInDensity = least < most * 2 / 3 && !ignoresDensity(types);
    }
    if (groups.size() < 2) tested.clear();
    if (tested.empty()) return;
    grouped.units.resize(std::ssize(tested), values.cols());
    for (Eigen::Index row = 0; row < grouped.units.rows(); ++row)
        grouped.units.row(row) = values.row(static_cast<Eigen::Index>(tested[row]));
    comparison.emplace(std::move(grouped));
}

} // namespace semis

#include "processing/algorithms/catalog.h"
#include "processing/analysis/curves/compared_groups.h"
#include "processing/figure/curve_figure.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/output/curve_claims.h"
#include "processing/output/report.h"
#include "processing/output/table_writer.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

/// A comparison, with what each distance shows alone.
struct Compared {
    ComparedGroups groups;
    std::vector<double> pointwiseP; ///< Undefined where the distance is not tested.
    bool canBeTested = false;
};

Compared prepare(Run& run, const ReplicateCurves& study, const CurvesOfTypes& types, double significance) {
    Compared own{{run, study, types}, std::vector<double>(types.radii.size(), undefined)};
    const std::optional<GroupComparison>& comparison = own.groups.comparison;
    if (!comparison) return own;
    const std::vector<double> pValues = comparison->pointwiseP();
    for (std::size_t i = 0; i < pValues.size(); ++i)
        if (comparison->varies()[i]) own.pointwiseP[own.groups.tested[i]] = std::fmin(pValues[i], 1);
    if (std::none_of(own.pointwiseP.begin(), own.pointwiseP.end(), isDefined)) return own;
    own.canBeTested = comparison->smallestGroup() >= 3 && comparison->smallestP() <= significance * (1 + 1e-9);
    if (!own.canBeTested)
        run.warn(own.groups.curve.named(tr("There are too few independent replicates for a test at this level. At 5%, "
                                           "three against four would suffice, or six pairs.")));
    if (own.groups.differsInDensity)
        run.caution({Caution::UnequalCounts},
                    tr("The groups differ in their numbers of points. G, F, J and the O-ring change with "
                       "density alone, so compare L to ask about the pattern."));
    return own;
}

/// "5 “control” and 4 “logged” replicates".
QString unitsOf(const ReplicateCurves& study, const ComparedGroups& own) {
    QStringList counts;
    for (std::size_t i = 0; i < own.groups.size(); ++i)
        counts << tr("%1 in “%2”", own.sizes[i], study.groups.name(own.groups[i]));
    if (own.hasBlocks) return tr("%1 blocks", own.sizes[0]);
    return study.subjectOf.empty() ? tr("replicates, %1", plainList(counts)) : tr("subjects, %1", plainList(counts));
}

Claim claimOf(const ReplicateCurves& study, const Compared& own, const Judgement& test, double significance) {
    const ComparedGroups& groups = own.groups;
    Claim claim{.subject = groups.curve.name(),
                .judgement = test,
                .absence = tr("No significant difference between the groups"),
                .untested =
                    tr("No test was made, so the mean curves describe the groups but do not tell whether they differ."),
                .gist = {tr("different between the groups"), false},
                .isOfPair = groups.curve.isOfPair(),
                .isEcho = !groups.curve.isOfPair() && groups.curve.sectorCount % 2 == 0 &&
                          2 * groups.curve.sector > groups.curve.sectorCount};
    if (test.verdict == Verdict::Untested) return claim;
    claim.measure = unitsOf(study, groups);
    if (groups.scarce > 0) claim.remarks << tr("Replicates left out for their few points: %1.", groups.scarce);
    if (study.subjectOf.empty())
        claim.remarks << tr("This takes each replicate as independent. If several come from one subject or site, give "
                            "a SUBJECT_FIELD.");
    std::size_t peak = 0;
    for (std::size_t k = 0; k < groups.radii.size(); ++k)
        if (std::fmin(own.pointwiseP[k], 2) < std::fmin(own.pointwiseP[peak], 2)) peak = k;
    Eigen::Index high = 0;
    Eigen::Index low = 0;
    const double top = groups.means.row(static_cast<Eigen::Index>(peak)).maxCoeff(&high);
    const double bottom = groups.means.row(static_cast<Eigen::Index>(peak)).minCoeff(&low);
    std::vector<double> sides(groups.radii.size());
    for (std::size_t k = 0; k < sides.size(); ++k)
        if (const auto means = groups.means.row(static_cast<Eigen::Index>(k)); own.pointwiseP[k] <= significance)
            sides[k] = means[high] > means[low] ? 1 : -1;
    const QString higher = study.groups.name(groups.groups[high]);
    const QString lower = study.groups.name(groups.groups[low]);
    claim.finding =
        tr("the groups differ: %1, most clearly at %2, where their means are %3 and %4",
           describeDepartures(groups.radii, sides,
                              {tr("the curve of “%1” is above that of “%2”", higher, lower), tr("it is below")}, {}),
           groups.radii[peak], shown(top, 3), shown(bottom, 3));
    return claim;
}

Panel panelOf(const ReplicateCurves& study, const Compared& own, const Judgement& test, double significance,
              const QString& function) {
    const ComparedGroups& groups = own.groups;
    Panel panel{groups.curve.name(), distanceAxis({}), function};
    const auto listOf = [](const Eigen::VectorXd& values) {
        return std::vector<double>(values.data(), values.data() + values.size());
    };
    for (const bool isBand : {true, false}) {
        // The legend lists the last series first.
        for (Eigen::Index i = groups.means.cols() - 1; i >= 0; --i) {
            const QRgb color = palette::distinct.at(groups.groups[i] % palette::distinct.size());
            panel.series.push_back(isBand ? Series{Series::Kind::Band, i == 0 ? tr("± one standard error") : QString(),
                                                   palette::paler(palette::paler(color)), groups.radii,
                                                   listOf(groups.means.col(i) - groups.errors.col(i)),
                                                   listOf(groups.means.col(i) + groups.errors.col(i))}
                                          : Series{Series::Kind::Line, study.groups.name(groups.groups[i]), color,
                                                   groups.radii, listOf(groups.means.col(i))});
        }
    }
    Series ranges{Series::Kind::Ranges, tr("Where the means differ"), palette::black};
    for (std::size_t k = 0; test.verdict == Verdict::Significant && k < groups.radii.size(); ++k) {
        if (!(own.pointwiseP[k] <= significance)) continue;
        ranges.x.push_back(groups.radii[k] - stepAt(groups.radii, k) / 2);
        ranges.high.push_back(groups.radii[k] + stepAt(groups.radii, std::min(k + 1, groups.radii.size() - 1)) / 2);
        ranges.y.push_back(0);
    }
    if (!ranges.x.empty()) panel.series.push_back(ranges);
    return panel;
}

QVariant sectorCell(const Curve& curve) { return curve.sector > 0 ? QVariant(curve.sector) : QVariant(); }

void writeMeans(Run& run, const ReplicateCurves& study, std::span<const Compared> all) {
    TableWriter writer(run, param::output,
                       Columns{Column::text("reference"), Column::text("neighbor"), Column::text("group"), "r", "mean",
                               "std_error", Column::whole("tested"), Column::whole("sector")},
                       all.size() * all[0].groups.radii.size() * study.groups.size());
    for (const auto& [groups, pointwiseP, canBeTested] : all)
        for (Eigen::Index i = 0; i < groups.means.cols(); ++i)
            for (Eigen::Index k = 0; k < groups.means.rows(); ++k)
                writer.add({groups.curve.reference, groups.curve.neighbor, study.groups.name(groups.groups[i]),
                            groups.radii[k], groups.means(k, i), groups.errors(k, i), isDefined(pointwiseP[k]) ? 1 : 0,
                            sectorCell(groups.curve)});
    writer.finish(tr("Mean curves of the groups"));
}

void writeTests(Run& run, std::span<const Compared> all, const ComparisonTests& tests, const TestResult& result) {
    TableWriter writer(
        run, param::outputSummary,
        testColumns({Column::text("reference"), Column::text("neighbor"), Column::whole("units"), "statistic", "df1",
                     "df2", "p_permutation", "p_welch", "p_value", "p_adjusted", "p_smallest"},
                    {Column::whole("sector")}),
        all.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        const ComparedGroups& groups = all[i].groups;
        const Judgement& test = tests.judgements[i];
        const GroupComparison::Welch welch = groups.comparison ? groups.comparison->welch() : GroupComparison::Welch();
        writer.add(
            testRow(result,
                    {groups.curve.reference, groups.curve.neighbor,
                     std::accumulate(groups.sizes.begin(), groups.sizes.end(), 0.0), welch.statistic, welch.df1,
                     welch.df2, tests.permutationP[i], isDefined(test.pValue) ? welch.pValue : undefined, test.pValue,
                     test.pAdjusted, groups.comparison ? groups.comparison->smallestP() : undefined},
                    result.claims()[i], {sectorCell(groups.curve)}));
    }
    writer.finish(tr("Tests between the groups"));
}

void checkStands(Run& run, const ReplicateCurves& study) {
    const auto unitOf = [&](int replicate) { return study.subjectOf.empty() ? replicate : study.subjectOf[replicate]; };
    std::map<std::pair<int, int>, int> firsts;
    for (int replicate = 0; replicate < study.replicates.size(); ++replicate) {
        if (study.standOf[replicate] < 0) continue;
        const int first =
            firsts.try_emplace({study.groupOf[replicate], study.standOf[replicate]}, replicate).first->second;
        if (unitOf(first) != unitOf(replicate))
            return run.caution(
                {Caution::SameStand},
                tr("The replicates “%1” and “%2” hold the same individuals, and count as two in their group.",
                   study.replicates.name(first), study.replicates.name(replicate)));
    }
}

void runComparison(Run& run) {
    const ReplicateCurves study(run);
    checkStands(run, study);
    const SimulationPlan plan = readPlan(run);
    std::vector<Compared> all;
    int sectors = 0;
    for (const CurvesOfTypes& types : study.byTypes) sectors = std::max(sectors, types.sector);
    for (const CurvesOfTypes& types : study.byTypes) {
        run.checkCanceled();
        all.push_back(prepare(run, study, types, plan.significance));
        all.back().groups.curve.sectorCount = sectors;
    }
    const auto hasDistances = [](const Compared& one) {
        return std::any_of(one.pointwiseP.begin(), one.pointwiseP.end(), isDefined);
    };
    const auto first = std::find_if(all.begin(), all.end(), hasDistances);
    if (first == all.end())
        refuseScarce(tr("There is no distance at which two groups have defined curves that vary, with enough pairs of "
                        "points. Compute the curves to larger distances."));
    run.note(topic::comparison(), unitsOf(study, first->groups));
    std::vector<const GroupComparison*> comparisons(all.size());
    for (std::size_t i = 0; i < all.size(); ++i)
        if (all[i].canBeTested && all[i].groups.comparison) comparisons[i] = &*all[i].groups.comparison;
    const ComparisonTests tests =
        run.compute([&](const Progress& progress) { return testComparisons(comparisons, plan, progress); });
    std::vector<Claim> claims;
    Figure panels;
    // A table that is still in the project is named after its function.
    const QString function = study.name.contains("(r)") ? study.name : tr("Mean of the curves");
    for (std::size_t i = 0; i < all.size(); ++i) {
        claims.push_back(claimOf(study, all[i], tests.judgements[i], plan.significance));
        panels.push_back(panelOf(study, all[i], tests.judgements[i], plan.significance, function));
    }
    const TestResult result(run, std::move(claims));
    if (all.size() == 1) run.setNumber("P_VALUE", tests.judgements[0].pValue);
    writeMeans(run, study, all);
    writeTests(run, all, tests, result);
    Report report(run);
    report.conclude(result);
    report.mainFigure(
        mostTellingPanels(panels, result),
        tr("Each line is the mean curve of a group, within a band of one standard error. The verdict is on the whole "
           "curves, and the bar shows the distances that would differ if each were tested alone.") +
            panelSelection(all.size()));
    report.cite({cite::hahn, cite::welch});
    report.write();
}

} // namespace

Recipe recipes::compareCurves() {
    return {
        .id = "comparecurves",
        .name = tr("Compare groups of plots or images"),
        .question = Question::Clustering,
        .tags = tr("replicates,plots,images,groups,treatment,control,paired,blocks,ANOVA,studentized permutation,Hahn"),
        .answers = tr("Do the patterns of one group of plots or images differ from those of another, beyond what "
                      "differs within a group?"),
        .reading = tr("First compute a curve for each replicate, by giving a REPLICATE_FIELD to Ripley's K or a "
                      "related tool. This tool then compares the "
                      "groups' mean curves. L has by far the most power. The test needs at least three replicates "
                      "against four, or six pairs, "
                      "and it allows for groups of unequal sizes and densities."),
        .alternatives = tr("To ask whether the replicates are clustered at all, read the pooled curve of Ripley's K."),
        .declare =
            [](Form& form) {
                declareReplicateCurves(form);
                declarePermutations(form, 999);
                form.sink(param::output, tr("Mean curves of the groups"));
                form.sink(param::outputSummary, tr("Tests between the groups")).offered();
                declareReport(form);
                form.result("P_VALUE", tr("p-value"));
            },
        .run = runComparison};
}

} // namespace semis

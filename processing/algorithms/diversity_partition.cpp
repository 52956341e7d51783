#include "core/zonal/diversity_partition.h"

#include "core/support/columns.h"
#include "core/zonal/zone_shuffler.h"
#include "processing/algorithms/catalog.h"
#include "processing/analysis/nulls/null_table.h"
#include "processing/analysis/zones/unseen_output.h"
#include "processing/analysis/zones/zone_output.h"
#include "processing/input/parameters/test_settings.h"
#include "processing/input/zones/zone_input.h"
#include "processing/output/headline.h"
#include "processing/output/report.h"
#include "processing/support/topics.h"

namespace semis {
namespace {

const NullMenu diversityNulls{{Null::Permutation, Null::PoolDraws}};

void writeDiversities(Run& run, const ZoneInput& input, const DiversityPartition& partition,
                      const UnseenAnalysis& unseen, const TestResult& verdicts, Report& report) {
    writeZones(
        run, param::output,
        tr("Effective number of %1, order %2", typesIn(run.text(param::typeField)), run.number(param::order)),
        input.zones,
        Columns{"total", Column::whole("richness"), "shannon", "simpson", "tsallis", "renyi", "hill", "divergence"} +
            UnseenAnalysis::columns(),
        [&](std::size_t i) {
            const ZoneDiversity& zone = partition.zones[i];
            return QVariantList{zone.total,   zone.richness, zone.shannon, zone.simpson,
                                zone.tsallis, zone.renyi,    zone.hill,    zone.divergence} +
                   unseen.cellsOf(i);
        },
        "hill", columnOf(partition.zones, &ZoneDiversity::hill));
    TableWriter writer(
        run, param::outputPartition,
        testColumns({Column::text("level"), Column::text("group"), "alpha", "beta", "gamma", "hill_alpha", "hill_beta",
                     "hill_gamma", "beta_lo", "beta_hi", "p_value", "p_adjusted"}),
        partition.levels[0].size());
    QList<QStringList> rows;
    for (int level = 0; level < std::ssize(partition.levels); ++level) {
        for (int i = 0; i < std::ssize(partition.levels[level]); ++i) {
            const GroupDiversity& group = partition.levels[level][i];
            const QString field = input.zoneNesting.fields.value(level, "all");
            const QString name = level < input.zoneNesting.fields.size() ? input.zoneNesting.names[level][i] : "all";
            writer.add(testRow(
                verdicts,
                {field, name, group.alpha, group.beta, group.gamma, group.hillAlpha, group.hillBeta, group.hillGamma,
                 group.simulatedBeta.low, group.simulatedBeta.high, group.judgement.pValue, group.judgement.pAdjusted},
                group.judgement, {}, level + 1 == std::ssize(partition.levels) ? verdicts.allCautions() : Cautions()));
            countSimulations(run, std::span(&group.judgement, 1));
            rows << QStringList{field,
                                name,
                                shown(group.alpha, 4),
                                shown(group.beta, 4),
                                shown(group.gamma, 4),
                                shown(group.hillAlpha, 4),
                                shown(group.hillBeta, 4),
                                shown(group.hillGamma, 4),
                                shown(group.judgement.pValue, 3)};
        }
    }
    writer.finish(tr("Partition of diversity"));
    report.table(tr("Partition of diversity"),
                 {tr("Level"), tr("Group"), "α", "β", "γ", "Hill α", "Hill β", "Hill γ", "p"}, rows);
}

Panel diversityProfile(Run& run, const ZoneInput& input) {
    std::vector<double> orders;
    for (int tenths = 0; tenths <= 30; ++tenths) orders.push_back(tenths / 10.0);
    const std::vector<GroupDiversity> wholes = run.compute([&](const Progress& progress) {
        std::vector<GroupDiversity> found;
        found.reserve(orders.size());
        for (const double order : orders)
            found.push_back(partitionDiversity(input.table, {}, {order}, progress.part(0)).levels.back()[0]);
        return found;
    });
    return {tr("Diversity profile"),
            tr("Order q"),
            tr("Effective number of types"),
            {{Series::Kind::Dashed, tr("Mean zone (α)"), palette::blue, orders,
              columnOf(wholes, &GroupDiversity::hillAlpha)},
             {Series::Kind::Line, tr("All zones pooled (γ)"), palette::vermilion, orders,
              columnOf(wholes, &GroupDiversity::hillGamma)}}};
}

Claim diversityClaim(const ZoneInput& input, const DiversityPartition& partition) {
    const GroupDiversity& whole = partition.levels.back()[0];
    const QString members = input.zoneNesting.fields.isEmpty()
                                ? tr("the zones")
                                : tr("the groups of “%1”", input.zoneNesting.fields.back());
    return {.judgement = whole.judgement,
            .finding = tr("%1 differ in composition, with a beta entropy %2 times what chance gives", members,
                          shown(whole.beta / whole.simulatedBeta.mean, 3)),
            .absence = tr("No significant difference in composition between %1", members),
            .untested =
                capitalized(tr("%1 have a beta entropy of %2, which was not tested.", members, shown(whole.beta, 4))),
            .measure = tr("beta entropy %1", shown(whole.beta, 4))};
}

void warnOfWeakTests(Run& run, const DiversityPartition& partition, const PartitionSettings& settings) {
    if (settings.plan.count > 0) cautionOfKnownFailures(run, diversityNulls.chosen(run));
    const auto cannotReach = [&](const GroupDiversity& group) {
        return group.leastPValue > settings.plan.significance;
    };
    std::ptrdiff_t groups = 0;
    for (const std::vector<GroupDiversity>& level : partition.levels)
        groups += std::count_if(level.begin(), level.end(), cannotReach);
    if (groups == 0) return;
    const QString warning =
        tr("Tests that cannot reach the %1 level, because their members can be regrouped in too few ways: %2.",
           shownPercent(settings.plan.significance), groups);
    if (cannotReach(partition.levels.back()[0]))
        run.caution({Caution::FewMembers, shown(partition.levels.back()[0].leastPValue, 2)}, warning);
    run.warn(warning);
}

void runDiversityPartition(Run& run) {
    PartitionSettings settings{run.number(param::order), run.choice<DiversityNull>(param::nullModel), readPlan(run)};
    const ZoneInput input(run, false);
    run.note(topic::orderDiversity(), shown(settings.order));
    checkIndividuals(run, input, settings.plan);
    warnIfFewSimulations(run, settings.plan.count, settings.plan.significance);
    std::size_t groups = 1;
    for (const Grouping& level : input.zoneNesting.levels) groups += level.groupCount;
    checkLimit(static_cast<double>(groups * settings.plan.count), limits::simulatedValues, tr("groups × simulations"));
    if (settings.plan.count > 0) run.note(topic::nullModel(), run.choiceLabel(param::nullModel));
    if (settings.plan.count > 0 && settings.null == DiversityNull::Permutation)
        checkLimit(run.compute([&](const Progress&) { return ZoneShuffler(input.table).cost(); }, 0.01), limits::points,
                   tr("individuals to permute"));
    const auto partitionOf = [&](const ZoneTable& table) {
        return run.compute([&](const Progress& progress) {
            return partitionDiversity(table, input.zoneNesting.levels, settings, progress);
        });
    };
    DiversityPartition partition = partitionOf(input.table);
    if (input.withoutRepeats && settings.plan.count > 0) {
        // Above the zones, whole members are permuted, with any repeats that they hold.
        const std::vector<GroupDiversity> once = partitionOf(*input.withoutRepeats).levels[0];
        for (std::size_t i = 0; i < once.size(); ++i)
            confirm({&partition.levels[0][i].judgement, 1}, {&once[i].judgement, 1});
    }
    const GroupDiversity& whole = partition.levels.back()[0];
    run.setNumber("ALPHA_ENTROPY", whole.alpha);
    run.setNumber("BETA_ENTROPY", whole.beta);
    run.setNumber("GAMMA_ENTROPY", whole.gamma);
    run.setNumber("P_VALUE", whole.judgement.pValue);

    warnOfWeakTests(run, partition, settings);
    const UnseenAnalysis unseen(run, input);

    const TestResult verdicts(run, {diversityClaim(input, partition)});
    Report report(run);
    report.conclude(verdicts);
    report.finding(tr("The effective number of %1, at order %2, is %3 in each on average, and %4 in all pooled: they "
                      "amount to %5 entirely distinct communities.",
                      typesIn(run.text(param::typeField)), settings.order, shown(whole.hillAlpha, 3),
                      shown(whole.hillGamma, 3), shown(whole.hillBeta, 3)));
    if (run.wants(param::outputPlot) || run.wants(param::outputHtmlFile)) {
        Figure figure{diversityProfile(run, input)};
        if (isDefined(whole.judgement.pValue))
            figure.push_back(nullDistribution(tr("Beta entropy"), whole.beta, partition.nullBetas));
        report.mainFigure(figure, tr("Order 0 counts every type alike; higher orders heed the common types more. The "
                                     "gap between the two curves is the difference between zones."));
        if (const std::optional<Panel> curves = unseen.curves())
            report.figure({*curves},
                          tr("The mean number of types among some of a zone's individuals, for a few zones from the "
                             "largest to the smallest. A curve that still rises shows that types were missed."));
    }
    writeDiversities(run, input, partition, unseen, verdicts, report);
    report.cite({cite::marcon, cite::chaoJost});
    report.write();
}

} // namespace

Recipe recipes::diversityPartition() {
    return {
        .id = "diversitypartition",
        .name = tr("Diversity and its partition"),
        .question = Question::Zones,
        .tags = tr("Shannon,Simpson,Tsallis,Rényi,Hill,entropy,richness,alpha,beta,gamma,Chao,coverage,rarefaction,"
                   "biodiversity,species"),
        .answers = tr("How diverse is each zone, and how much do the zones differ from each other?"),
        .reading =
            tr("Gamma is the entropy of the zones pooled, alpha their mean entropy, and beta the difference. Hill "
               "numbers turn each into a number of equally frequent types. Order 0 counts types, 1 is Shannon's and 2 "
               "Simpson's. A small p-value means that the zones differ more than samples of one community would. "
               "Small samples miss types: compare zones of unequal sizes by their rarefied richness, Chao1 or the "
               "unbiased indices."),
        .alternatives =
            tr("Use Concentration and specialisation to learn which types gather in which zones, and the M function if "
               "you have points and no natural zones."),
        .declare =
            [](Form& form) {
                declareZoneTable(form);
                form.number(param::order, tr("Order of diversity"), 1, 0)
                    .help(tr("0 counts the types, 1 is Shannon's entropy and 2 is Simpson's."));
                declareSampleSize(form);
                declareSimulations(form, 999);
                diversityNulls.declare(form)
                    .advanced()
                    .since(Release::Second)
                    .help(tr("The permutation deals the individuals anew among a group's zones, and higher up, whole "
                             "zones among the groups."));
                form.sink(param::output, tr("Diversity of the zones"), compat::anyGeometry);
                form.sink(param::outputPartition, tr("Partition of diversity")).offered();
                declareReport(form);
                form.result("ALPHA_ENTROPY", tr("Alpha entropy"));
                form.result("BETA_ENTROPY", tr("Beta entropy"));
                form.result("GAMMA_ENTROPY", tr("Gamma entropy"));
                form.result("P_VALUE", tr("p-value"));
            },
        .run = runDiversityPartition};
}

} // namespace semis

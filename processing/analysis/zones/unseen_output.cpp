#include "processing/analysis/zones/unseen_output.h"

#include "core/support/columns.h"

namespace semis {

void declareSampleSize(Form& form) {
    form.integer(param::sampleSize, tr("Individuals at which to compare richness"), {}, 0)
        .inDialog(0)
        .since(Release::Second)
        .advanced()
        .help(tr("Leave it empty for those of the smallest zone. 0 does the same, but passes over the zones that have "
                 "under a quarter of the median. A zone with fewer gets no rarefied richness."));
}

UnseenAnalysis::UnseenAnalysis(Run& run, const ZoneInput& input)
    : input_(input), counts_(input.table.zoneCount()), estimates_(counts_.size()) {
    constexpr double lowCoverage = 0.9;
    constexpr double fewestIndividuals = 10;
    if (!input.table.hasWholeCounts()) {
        run.info(
            tr("coverage, chao1, shannon_u, simpson_u and rarefied are NULL: they need whole numbers of individuals."));
        return;
    }
    if (run.has(param::weightField))
        run.info(tr("coverage, chao1, shannon_u, simpson_u and rarefied count individuals, whatever their weights."));
    counts_ = countsByZone(input.table);
    std::vector<double> sizes;
    std::vector<double> low;
    for (std::size_t zone = 0; zone < counts_.size(); ++zone) {
        run.checkCanceled();
        estimates_[zone] = estimateUnseen(counts_[zone]);
        if (!counts_[zone].empty()) sizes.push_back(sumOf(counts_[zone]));
        if (estimates_[zone].coverage < lowCoverage) low.push_back(estimates_[zone].coverage);
    }
    std::sort(sizes.begin(), sizes.end());
    const double usual = *std::lower_bound(sizes.begin(), sizes.end(), sizes[sizes.size() / 2] / 4);
    sampleSize_ = run.has(param::sampleSize) ? static_cast<double>(run.count(param::sampleSize, limits::iterations))
                                             : sizes.front();
    if (sampleSize_ == 0) sampleSize_ = usual;
    const bool isTelling = sampleSize_ >= std::min(usual, fewestIndividuals) && sampleSize_ > 1;
    if (!isTelling && usual > sampleSize_)
        run.warn(tr("With a SAMPLE_SIZE of %1, rarefied richness says little. Set it to %2, which leaves out the "
                    "smallest zones.",
                    sampleSize_, usual));
    run.note(tr("Individuals at which to compare richness"), shown(sampleSize_, 12));
    if (const auto small = std::count_if(sizes.begin(), sizes.end(), [&](double size) { return size < sampleSize_; });
        small > 0)
        run.warn(tr("Zones with fewer than %1 individuals (SAMPLE_SIZE), whose rarefied richness is NULL: %2.",
                    sampleSize_, small));
    if (low.empty()) return;
    run.caution({Caution::LowCoverage},
                tr("Coverage is under 90% in %1 of the %2 zones, and as low as %3%: their samples miss many types. "
                   "Compare zones by %4, and not by their richness.",
                   low.size(), sizes.size(), shown(100 * *std::min_element(low.begin(), low.end()), 2),
                   isTelling ? tr("rarefied, chao1 or shannon_u") : tr("chao1 or shannon_u")));
}

QVariantList UnseenAnalysis::cellsOf(std::size_t zone) const {
    const UnseenDiversity& found = estimates_[zone];
    return {found.coverage, found.chao1, found.shannon, found.simpson, rarefiedRichness(counts_[zone], sampleSize_)};
}

std::optional<Panel> UnseenAnalysis::curves() const {
    const std::vector<int> bySize = largestFirst(columnOf(
        counts_, [](const std::vector<double>& counts) { return counts.empty() ? undefined : sumOf(counts); }));
    if (bySize.empty()) return std::nullopt;
    const std::size_t drawn = std::min(bySize.size(), palette::distinct.size() - 2);
    Panel panel{tr("Rarefaction curves"), tr("Individuals"), tr("Types"), {}};
    for (std::size_t i = 0; i < drawn; ++i) {
        const int zone = bySize[i * (bySize.size() - 1) / std::max<std::size_t>(drawn - 1, 1)];
        const std::vector<double> sizes = columnOf(
            stepsUpTo(1, 60), [total = sumOf(counts_[zone])](double step) { return std::ceil(total * square(step)); });
        panel.series.push_back({Series::Kind::Line, tr("Zone %1", input_.zones.ids.name(zone)),
                                palette::distinct[i + 1], sizes,
                                columnOf(sizes, [&](double size) { return rarefiedRichness(counts_[zone], size); })});
    }
    return panel;
}

} // namespace semis

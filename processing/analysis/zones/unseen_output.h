#pragma once

#include "core/zonal/unseen_diversity.h"
#include "processing/input/zones/zone_input.h"
#include "processing/output/report.h"
#include "processing/results/columns.h"

namespace semis {

/// SAMPLE_SIZE.
void declareSampleSize(Form& form);

/// What the zones' samples miss. All is undefined unless the counts are whole.
class UnseenAnalysis {
public:
    /// Cautions when coverage is low.
    UnseenAnalysis(Run& run, const ZoneInput& input);

    static Columns columns() { return {"coverage", "chao1", "shannon_u", "simpson_u", "rarefied"}; }

    QVariantList cellsOf(std::size_t zone) const;

    /// The rarefaction curves of a few zones, from the smallest to the largest; nothing if there are none.
    std::optional<Panel> curves() const;

private:
    const ZoneInput& input_;
    std::vector<std::vector<double>> counts_;
    std::vector<UnseenDiversity> estimates_;
    double sampleSize_ = infinity;
};

} // namespace semis

#include "core/inference/hot_pieces.h"

#include <mutex>

namespace semis {

std::vector<double> HotPieces::peaksOf(std::span<const double> scores) const {
    const std::vector<NetworkPieces::Piece>& pieces = kernel_.pieces().all();
    std::vector<double> highest(kernel_.pieces().endCount());
    for (std::size_t i = 0; i < pieces.size(); ++i)
        for (const std::uint32_t end : {pieces[i].from, pieces[i].to}) highest[end] = std::max(highest[end], scores[i]);
    std::vector<double> peaks{*std::max_element(scores.begin(), scores.end())};
    for (std::size_t i = 0; i < pieces.size(); ++i)
        if (scores[i] > 0 && scores[i] >= std::max(highest[pieces[i].from], highest[pieces[i].to]))
            peaks.push_back(scores[i]);
    return peaks;
}

void HotPieces::decideEdges(std::span<Judgement> tests, double significance) const {
    std::vector<bool> mayBeHot;
    for (const Judgement& test : tests) mayBeHot.push_back(mayReject(test.verdict));
    const std::vector<int> stretches = kernel_.pieces().stretchesOf(mayBeHot);
    std::vector<bool> isSure(tests.size());
    for (std::size_t i = 0; i < tests.size(); ++i)
        if (tests[i].verdict == Verdict::Significant) isSure[stretches[i]] = true;
    for (std::size_t i = 0; i < tests.size(); ++i)
        if (mayBeHot[i] && isSure[stretches[i]])
            tests[i].verdict = tests[i].pVerdict <= significance ? Verdict::Significant : Verdict::NotSignificant;
}

std::vector<Judgement> HotPieces::test(std::span<const double> intensities, double mean, const Draw& draw,
                                       const SimulationPlan& plan, const Progress& progress) const {
    std::vector<double> scores;
    std::vector<TailCounts> alone;
    for (std::size_t piece = 0; piece < intensities.size(); ++piece) {
        scores.push_back(scoreOf(piece, intensities[piece], mean));
        // Far from every point, the solver's error is no excess.
        alone.emplace_back(intensities[piece] > 1e-3 * mean ? intensities[piece] : 0);
    }
    std::vector<double> maxima;
    std::mutex mutex;
    const auto simulate = [&](const SimulationPlan& batch, std::span<const std::uint32_t> wanted,
                              const Progress& part) {
        std::vector<HeatKernel::Sources> patterns;
        while (patterns.size() < batch.count) patterns.push_back(draw(batch.key(patterns.size())));
        std::vector<std::vector<double>> rows = kernel_.intensities(patterns, part);
        for (std::vector<double>& row : rows) {
            double largest = 0;
            // The score never exceeds half of Pearson's chi-square, which spares most logarithms.
            for (std::size_t piece = 0; piece < row.size(); ++piece)
                if (square(row[piece] - mean) > 2 * mean * largest * noisiness_[piece])
                    largest = std::max(largest, scoreOf(piece, row[piece], mean));
            const std::lock_guard lock(mutex);
            for (std::size_t piece = 0; piece < row.size(); ++piece) alone[piece].add(row[piece]);
            maxima.push_back(largest);
            row = std::vector(wanted.size(), largest);
        }
        return rows;
    };
    const std::vector<double> peaks = peaksOf(scores);
    testEach(peaks, std::vector<ScalarFamily>(peaks.size(), {1, 1}), plan, peaks.size(), progress,
             SimulateTogether{HeatKernel::together, simulate});

    std::sort(maxima.begin(), maxima.end());
    std::map<std::size_t, Judgement> byTail;
    std::vector<Judgement> tests;
    for (std::size_t piece = 0; piece < scores.size(); ++piece) {
        const std::size_t tail =
            maxima.end() - std::lower_bound(maxima.begin(), maxima.end(), scores[piece] * (1 - relativeTie));
        if (!byTail.contains(tail))
            byTail[tail] = judge(std::array{Estimate::ofTail(tail, maxima.size())}, plan.significance)[0];
        tests.emplace_back(byTail[tail]).pValue = alone[piece].upper();
    }
    decideEdges(tests, plan.significance);
    return tests;
}

} // namespace semis

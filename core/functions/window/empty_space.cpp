#include "core/functions/window/empty_space.h"

#include "core/geometry/chords.h"
#include "core/pairs/nearest_index.h"
#include "core/support/parallel.h"

namespace semis {
namespace {

/// Along a row, the squared distance to each point is a parabola, and the nearest points make their lower envelope.
class RowEnvelope {
public:
    /// The points are by rising x, from the start of the row.
    void build(std::span<const Point> points, Point start, double reach) {
        pieces_.clear();
        for (const Point point : points) {
            if (std::abs(point.y - start.y) > reach) continue;
            const Point offset = point - start;
            Piece piece{point, offset.x, square(offset.y), -infinity};
            for (; !pieces_.empty(); pieces_.pop_back()) {
                const Piece& last = pieces_.back();
                const double gap = piece.x - last.x;
                piece.from = gap > 0 ? (last.x + piece.x + (piece.height - last.height) / gap) / 2
                                     : std::copysign(infinity, piece.height - last.height);
                if (piece.from > last.from) break;
            }
            if (pieces_.empty()) piece.from = -infinity;
            if (piece.from < infinity) pieces_.push_back(piece);
        }
    }

    void measure(std::span<const Point> row, double* squares) const {
        for (std::size_t i = 0, piece = 0; i < row.size(); ++i) {
            while (piece + 1 < pieces_.size() && pieces_[piece + 1].from < row[i].x - row[0].x) ++piece;
            squares[i] = pieces_.empty() ? infinity : squaredDistance(row[i], pieces_[piece].point);
        }
    }

private:
    struct Piece {
        Point point;
        double x;
        double height;
        double from;
    };

    std::vector<Piece> pieces_;
};

} // namespace

std::vector<double> squaredNearestDistances(std::span<const Point> places, std::span<const Point> points, bool areSame,
                                            const Progress& progress) {
    const NearestIndex index(points);
    std::vector<double> squares(places.size());
    parallelBlocks(places.size(), progress, [&](std::size_t begin, std::size_t end) {
        for (std::size_t i = begin; i < end; ++i)
            squares[areSame ? index.indexOf(i) : i] =
                square(index.distanceFrom(areSame ? index.point(i) : places[i], areSame));
    });
    return squares;
}

std::vector<double> squaredGridDistances(std::span<const Point> nodes, std::span<const Point> points, double reach,
                                         const Progress& progress) {
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i < nodes.size(); ++i)
        if (i == 0 || nodes[i].y != nodes[i - 1].y) starts.push_back(i);
    // A search costs about as much as a dozen points of an envelope.
    if (starts.size() * points.size() > 12 * nodes.size())
        return squaredNearestDistances(nodes, points, false, progress);
    starts.push_back(nodes.size());
    std::vector<Point> sorted(points.begin(), points.end());
    std::sort(sorted.begin(), sorted.end(), [](Point a, Point b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
    std::vector<double> squares(nodes.size());
    RowEnvelope envelope;
    for (std::size_t row = 0; row + 1 < starts.size(); ++row) {
        envelope.build(sorted, nodes[starts[row]], reach);
        envelope.measure(nodes.subspan(starts[row], starts[row + 1] - starts[row]), &squares[starts[row]]);
    }
    progress.advance(1);
    return squares;
}

NearestShares::NearestShares(std::span<const Point> places, const Window* border, const DistanceBins& bins)
    : bins_(bins), radiiCounted_(places.size(), static_cast<std::uint16_t>(bins.size())), leaving_(bins.size() + 1) {
    for (std::size_t i = 0; border && i < places.size(); ++i) {
        const double room = std::sqrt(squaredLimit(border->clearance(places[i], bins.reach()), bins.tolerance()));
        radiiCounted_[i] = static_cast<std::uint16_t>(std::upper_bound(bins.radii().begin(), bins.radii().end(), room) -
                                                      bins.radii().begin());
        ++leaving_[radiiCounted_[i]];
    }
}

std::vector<double> NearestShares::within(std::span<const double> squaredDistances) const {
    std::vector<double> squares(squaredDistances.size() + 1);
    std::vector<std::uint16_t> ends(squares.size());
    std::size_t count = 0;
    for (std::size_t i = 0; i < squaredDistances.size(); ++i) {
        squares[count] = squaredDistances[i];
        ends[count] = radiiCounted_[i];
        count += squaredDistances[i] <= bins_.squaredReach() ? 1 : 0;
    }
    std::vector<std::int64_t> hits(bins_.size() + 1);
    bins_.forEach({squares.data(), count}, [&](std::size_t i, std::size_t bin) {
        ++hits[std::min<std::size_t>(bin, ends[i])];
        --hits[ends[i]];
    });
    std::vector<double> shares(bins_.size());
    double within = 0;
    auto counted = static_cast<double>(squaredDistances.size());
    for (std::size_t k = 0; k < shares.size(); ++k) {
        within += static_cast<double>(hits[k]);
        counted -= leaving_[k];
        shares[k] = ratio(within, counted);
    }
    return shares;
}

EmptySpace::EmptySpace(const Window& window, DistanceBins bins, bool borderCorrected)
    : bins_(std::move(bins)), nodes_(gridInside(window, 40'000)),
      shares_(nodes_, borderCorrected ? &window : nullptr, bins_) {}

std::vector<double> EmptySpace::operator()(std::span<const Point> points, const Progress& progress) const {
    return shares_.within(squaredGridDistances(nodes_, points, bins_.reach(), progress));
}

} // namespace semis

#include "core/intensity/kernel_surface.h"

#include "core/support/parallel.h"

#include <Eigen/Core>

namespace semis {
namespace {

using Image = Eigen::Array<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Eigen::Index;

/// In bandwidths. The tails that are kept let a logarithm of the surface stay meaningful far from the points.
constexpr double tailLength = 7;

/// A place in pixels, with the centre of the bottom left one at 0.
Point inPixels(const Grid& grid, Point place) {
    const Box first = grid.box(0);
    return (place - first.center()) * (1 / first.width());
}

/// Convolves with a Gaussian of `deviation` cells, one axis at a time.
Image blurred(Image image, double deviation, const Progress& progress) {
    const auto reach =
        static_cast<Index>(std::min(tailLength * deviation, static_cast<double>(std::max(image.rows(), image.cols()))));
    const Eigen::ArrayXd taps =
        (-(Eigen::ArrayXd::LinSpaced(reach + 1, 0, static_cast<double>(reach)) / deviation).square() / 2).exp();
    for (int axis = 0; axis < 2; ++axis) {
        Image result = Image::Zero(image.rows(), image.cols());
        parallelBlocks(image.rows(), progress.part(0.5), [&](std::size_t begin, std::size_t end) {
            for (auto row = static_cast<Index>(begin); row < static_cast<Index>(end); ++row)
                for (Index other = std::max<Index>(row - reach, 0); other <= std::min(row + reach, image.rows() - 1);
                     ++other)
                    result.row(row) += taps[std::abs(other - row)] * image.row(other);
        });
        image = result.transpose();
    }
    return image;
}

/// Calls `visit(row, column, share)` for the four nodes around a place.
template <class Visit> void forEachCorner(Point at, const Visit& visit) {
    const Point corner{std::floor(at.x), std::floor(at.y)};
    for (const int up : {0, 1})
        for (const int across : {0, 1})
            visit(static_cast<Index>(corner.y) + up, static_cast<Index>(corner.x) + across,
                  std::abs(1 - up - (at.y - corner.y)) * std::abs(1 - across - (at.x - corner.x)));
}

/// For kernels several pixels wide. Points are shared among the nodes of a lattice, of at most 32 to a bandwidth,
/// on which both their masses and the surface are convolutions.
bool smoothOnLattice(Surface& surface, const Subset& points, double deviation, KernelEdge edge,
                     const Progress& progress) {
    const Grid& grid = surface.grid;
    const double spacing =
        std::max(std::floor(std::min(deviation, static_cast<double>(std::max(grid.rows(), grid.columns()))) / 16), 1.0);
    const auto onLattice = [&](Point pixel) { return pixel * (1 / spacing) + Point{1, 1}; };
    const auto forEachPixel = [&](const auto& visit) {
        for (std::size_t row = 0; row < grid.rows(); ++row) {
            progress.checkCanceled();
            for (std::size_t column = 0; column < grid.columns(); ++column)
                if (double& value = surface.values[row * grid.columns() + column]; isDefined(value))
                    visit(value, onLattice({static_cast<double>(column), static_cast<double>(row)}));
        }
    };
    const Point last = onLattice({static_cast<double>(grid.columns()), static_cast<double>(grid.rows())});
    Image inside = Image::Zero(static_cast<Index>(last.y) + 2, static_cast<Index>(last.x) + 2);
    Image weights = inside;
    forEachPixel([&](double, Point at) {
        forEachCorner(at, [&](Index row, Index column, double share) { inside(row, column) += share; });
    });
    for (std::size_t i = 0; i < points.places.size(); ++i)
        forEachCorner(onLattice(inPixels(grid, points.places[i])), [&](Index row, Index column, double share) {
            weights(row, column) += share * points.weightOf(i);
        });
    // Sharing between nodes has already spread the points, and will spread the pixels, by these variances.
    const double rest = std::sqrt(square(deviation / spacing) - (2 - 1 / square(spacing)) / 6);
    const Image masses = blurred(inside, rest, progress.part(0.5));
    if ((weights > 0 && masses == 0).any()) return false;
    if (edge == KernelEdge::AtPoints) weights = (weights > 0).select(weights / masses, 0);
    Image smooth = blurred(weights, rest, progress.part(0.5));
    if (edge == KernelEdge::AtPixels) smooth = (masses > 0).select(smooth / masses, 0);
    forEachPixel([&](double& value, Point at) {
        forEachCorner(at, [&](Index row, Index column, double share) { value += share * smooth(row, column); });
    });
    return true;
}

/// The first pixel that a narrow kernel reaches along one axis, and its integral over each.
std::pair<Index, Eigen::ArrayXd> pixelShares(double center, double deviation, std::size_t pixels) {
    const auto first = static_cast<Index>(std::max(std::floor(center - tailLength * deviation), 0.0));
    const auto last =
        static_cast<Index>(std::min(std::ceil(center + tailLength * deviation), static_cast<double>(pixels) - 1));
    Eigen::ArrayXd shares(last - first + 1);
    for (Index i = 0; i < shares.size(); ++i) {
        const double gap = std::abs(static_cast<double>(first + i) - center);
        shares[i] = std::erfc((gap - 0.5) / (deviation * std::numbers::sqrt2)) -
                    std::erfc((gap + 0.5) / (deviation * std::numbers::sqrt2));
    }
    return {first, shares};
}

/// Divides each pixel by the share of a kernel around it that lies in the window.
void restoreEdges(Eigen::Map<Image>& image, double deviation, const Progress& progress) {
    const auto width = 2 * static_cast<Index>(tailLength * deviation) + 1;
    const double whole = blurred(Image::Ones(width, width), deviation, progress.part(0)).maxCoeff();
    image *= whole / blurred(image.isFinite().cast<double>(), deviation, progress.part(0));
}

bool smoothPointByPoint(Surface& surface, const Subset& points, double deviation, KernelEdge edge,
                        const Progress& progress) {
    Eigen::Map<Image> image(surface.values.data(), static_cast<Index>(surface.grid.rows()),
                            static_cast<Index>(surface.grid.columns()));
    for (std::size_t i = 0; i < points.places.size(); ++i) {
        progress.advance(1 / static_cast<double>(points.places.size()));
        const Point at = inPixels(surface.grid, points.places[i]);
        // A kernel too narrow to reach a pixel of the window is widened, but never beyond the next pixels.
        for (double width = deviation;; width = std::max(2 * width, 0.05)) {
            const auto across = pixelShares(at.x, width, surface.grid.columns());
            const auto up = pixelShares(at.y, width, surface.grid.rows());
            auto block = image.block(up.first, across.first, up.second.size(), across.second.size());
            const Image kernel = up.second.matrix() * across.second.matrix().transpose();
            if (const double mass = block.isFinite().select(kernel, 0).sum(); mass > 1e-100) {
                // Each axis's shares add up to 2.
                block += kernel * (points.weightOf(i) / (edge == KernelEdge::AtPoints ? mass : 4));
                break;
            }
            if (width > 0.3) return false;
        }
    }
    if (edge == KernelEdge::AtPixels) restoreEdges(image, deviation, progress);
    return true;
}

} // namespace

Grid pixelsOver(const Box& box, double pixelSize) {
    const double columns = std::max(std::ceil(box.width() / pixelSize - 1e-9), 1.0);
    const double rows = std::max(std::ceil(box.height() / pixelSize - 1e-9), 1.0);
    return Grid::regular({box.xMin, box.yMax - rows * pixelSize, box.xMin + columns * pixelSize, box.yMax},
                         static_cast<std::size_t>(columns), static_cast<std::size_t>(rows));
}

std::optional<Surface> kernelSurface(const Window& window, const Subset& points, double bandwidth, double pixelSize,
                                     const Progress& progress, KernelEdge edge) {
    Surface surface{pixelsOver(window.bounds(), pixelSize), {}};
    surface.values.reserve(surface.grid.size());
    for (const std::uint8_t isInside : surface.grid.centersIn(window))
        surface.values.push_back(isInside != 0 ? 0 : undefined);
    const double deviation = bandwidth / pixelSize;
    if (!(deviation >= 3 ? smoothOnLattice : smoothPointByPoint)(surface, points, deviation, edge, progress))
        return std::nullopt;
    for (double& value : surface.values) value /= square(pixelSize);
    return surface;
}

} // namespace semis

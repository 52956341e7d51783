#include "processing/projection/plane.h"

#include "processing/storage/gdal_errors.h"
#include "processing/support/qgis_compat.h"

#include <QRegularExpression>
#include <ogr_spatialref.h>

namespace semis {
namespace {

constexpr double earthRadius = 6.371e6;
constexpr double degree = pi / 180;

/// False for no CRS, and for the local grid of a plot.
bool isOnEarth(const QgsCoordinateReferenceSystem& crs) {
    return crs.isValid() && !crs.toWkt(compat::fullWkt).startsWith("ENGCRS");
}

/// The extremes of the places, and a few others.
std::vector<Point> probesOf(std::span<const Point> places) {
    std::vector<Point> probes;
    for (const auto axis : {&Point::x, &Point::y}) {
        const auto extremes =
            std::minmax_element(places.begin(), places.end(), [axis](Point a, Point b) { return a.*axis < b.*axis; });
        probes.insert(probes.end(), {*extremes.first, *extremes.second});
    }
    for (std::size_t i = 0; i < places.size(); i += places.size() / 32 + 1) probes.push_back(places[i]);
    return probes;
}

/// As PROJ names it; metres for degrees.
QString unitOf(const QgsCoordinateReferenceSystem& crs) {
    static const QRegularExpression unit(R"(\+(units|to_meter)=\S+)");
    const QRegularExpressionMatch match = unit.match(crs.toProj());
    return match.hasMatch() && !crs.isGeographic() ? match.captured() : "+units=m";
}

/// A plot starts at its origin or is centred on it, and is measured to the centimetre at best. Degrees are neither.
bool looksLikeDegrees(std::span<const Point> places) {
    const Box bounds = Box::around(places);
    const auto hasDecimalsBeyond = [&](double scale) {
        return std::any_of(places.begin(), places.end(),
                           [scale](Point place) { return std::abs(std::remainder(place.x * scale, 1)) > 1e-3; });
    };
    const bool fitsEitherWay = fitsGlobe(bounds) || fitsGlobe({bounds.yMin, bounds.xMin, bounds.yMax, bounds.xMax});
    if (!fitsEitherWay || !hasDecimalsBeyond(bounds.diagonal() < 5 ? 1 : 100)) return false;
    const Point center = bounds.center();
    const bool isFar = bounds.squaredDistanceTo({0, 0}) > std::max(square(bounds.diagonal() / 2), 1.0);
    const bool isCentered =
        dot(center, center) < square(bounds.diagonal() / 10) && bounds.width() < 1.3 * bounds.height();
    return isFar ||
           (std::min(bounds.xMin, bounds.yMin) < -bounds.diagonal() / 50 && bounds.diagonal() > 30 && !isCentered);
}

/// Nothing where WGS 84 serves: on its ellipsoid, on a sphere, or with another unit or meridian.
std::optional<OGRSpatialReference> ownDegrees(const QgsCoordinateReferenceSystem& crs) {
    const GdalErrors quiet;
    OGRSpatialReference whole;
    OGRSpatialReference degrees;
    if (!crs.isValid() || whole.importFromWkt(crs.toWkt(compat::fullWkt).toUtf8().constData()) != OGRERR_NONE ||
        degrees.CopyGeogCSFrom(&whole) != OGRERR_NONE)
        return std::nullopt;
    const bool isOwn = std::abs(degrees.GetSemiMajor() - 6378137) > 1 && degrees.GetInvFlattening() > 0 &&
                       degrees.GetPrimeMeridian() == 0 && std::abs(degrees.GetAngularUnits() - degree) < 1e-9;
    return isOwn ? std::optional(degrees) : std::nullopt;
}

QgsCoordinateReferenceSystem fromGdal(const OGRSpatialReference& system) {
    char* text = nullptr;
    const std::array<const char*, 2> options{"FORMAT=WKT2_2018", nullptr};
    system.exportToWkt(&text, options.data());
    const std::unique_ptr<char, void (*)(void*)> owned(text, VSIFree);
    return QgsCoordinateReferenceSystem::fromWkt(QString::fromUtf8(text));
}

QString unitName(const QgsCoordinateReferenceSystem& crs) {
    return crs.mapUnits() == compat::unknownUnit ? tr("map units") : QgsUnitTypes::toString(crs.mapUnits());
}

Point middleOnGlobe(std::span<const Point> probes) {
    // The middle of a box in space: a mean of longitudes fails across the antimeridian and around a pole.
    Box equatorial;
    Box polar;
    for (const Point probe : probes) {
        equatorial.include(Point{std::cos(probe.x * degree), std::sin(probe.x * degree)} * std::cos(probe.y * degree));
        polar.include({0, std::sin(probe.y * degree)});
    }
    const Point middle = equatorial.center();
    return {std::atan2(middle.y, middle.x) / degree,
            std::atan2(polar.center().y, std::hypot(middle.x, middle.y)) / degree};
}

QgsCoordinateReferenceSystem equalAreaAround(const Run& run, const QgsCoordinateReferenceSystem& crs,
                                             std::span<const Point> places) {
    std::vector<Point> probes = probesOf(places);
    Reprojection(run, crs, degreesOf(crs)).apply(probes);
    const Point middle = middleOnGlobe(probes);
    if (std::optional<OGRSpatialReference> local = ownDegrees(crs)) {
        const double meters =
            crs.isGeographic() ? 1 : QgsUnitTypes::fromUnitToUnitFactor(crs.mapUnits(), compat::meters);
        local->SetProjCS("Local equal-area projection");
        local->SetLAEA(std::round(middle.y * 100) / 100, std::round(middle.x * 100) / 100, 0, 0);
        local->SetLinearUnits(meters == 1 ? SRS_UL_METER : "unit", meters);
        return fromGdal(*local);
    }
    return QgsCoordinateReferenceSystem::fromProj(
        ("+proj=laea +lat_0=%1 +lon_0=%2 +datum=WGS84 " + unitOf(crs) + " +no_defs")
            .arg(middle.y, 0, 'f', 2)
            .arg(middle.x, 0, 'f', 2));
}

} // namespace

Reprojection::Reprojection(const Run& run, const QgsCoordinateReferenceSystem& from,
                           const QgsCoordinateReferenceSystem& to)
    : run_(run), moves_(from.isValid() && to.isValid() && from != to && (isOnEarth(from) || isOnEarth(to))) {
    if (!moves_) return;
    transform_ = QgsCoordinateTransform(from, to, run.context().transformContext());
    if (!transform_.isValid())
        refuse(tr("There is no way to transform from %1 to %2. Check the layers' CRSs.", from.userFriendlyIdentifier(),
                  to.userFriendlyIdentifier()));
}

void Reprojection::tryApply(std::span<Point> points) const {
    if (!moves_) return;
    const bool fromDegrees = transform_.sourceCrs().isGeographic();
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i % 4096 == 0) run_.checkCanceled();
        // The two names of the antimeridian must land on one line, to the bit.
        if (fromDegrees && points[i].x == -180 && !transform_.destinationCrs().isGeographic()) points[i].x = 180;
        double z = 0;
        try {
            transform_.transformInPlace(points[i].x, points[i].y, z);
        } catch (const QgsCsException&) {
            points[i] = {undefined, undefined};
        }
    }
}

void Reprojection::apply(std::span<Point> points) const {
    tryApply(points);
    if (moves_ && std::any_of(points.begin(), points.end(), [](Point point) { return !isDefined(point.x + point.y); }))
        refuse(!fault_.isEmpty() ? fault_
                                 : tr("Some coordinates cannot be transformed from %1. Check that this is their CRS.",
                                      transform_.sourceCrs().userFriendlyIdentifier()));
}

QgsCoordinateReferenceSystem degreesOf(const QgsCoordinateReferenceSystem& crs) {
    const std::optional<OGRSpatialReference> own = ownDegrees(crs);
    if (!own) return QgsCoordinateReferenceSystem("EPSG:4326");
    return crs.isGeographic() ? crs : fromGdal(*own);
}

bool fitsGlobe(const Box& bounds) {
    constexpr double rounding = 1e-9;
    return std::max(-bounds.xMin, bounds.xMax) <= 180 + rounding &&
           std::max(-bounds.yMin, bounds.yMax) <= 90 + rounding;
}

QgsDistanceArea geodesicsOf(const QgsCoordinateReferenceSystem& crs, const QgsCoordinateTransformContext& context) {
    QgsDistanceArea geodesics;
    if (!isOnEarth(crs)) return geodesics;
    geodesics.setSourceCrs(crs, context);
    // Never the CRS's own: given one that has no code, QGIS takes the coordinates for degrees.
    geodesics.setEllipsoid("EPSG:7030");
    return geodesics;
}

double distortionAt(const QgsCoordinateReferenceSystem& crs, const QgsCoordinateTransformContext& context,
                    std::span<const Point> places) {
    const QgsDistanceArea geodesics = geodesicsOf(crs, context);
    if (crs.mapUnits() == compat::unknownUnit || !geodesics.willUseEllipsoid()) return 0;
    constexpr double meters = 100;
    const double step = meters * QgsUnitTypes::fromUnitToUnitFactor(compat::meters, crs.mapUnits());
    double worst = 0;
    for (const Point place : probesOf(places)) {
        for (const double angle : {0.0, pi / 4, pi / 2, 3 * pi / 4}) {
            const double length = geodesics.measureLine(
                {place.x, place.y}, {place.x + step * std::cos(angle), place.y + step * std::sin(angle)});
            if (length > 0) worst = std::max(worst, std::abs(meters / length - 1));
        }
    }
    return worst;
}

Plane Plane::around(const Run& run, const QgsCoordinateReferenceSystem& dataCrs, std::span<const Point> places) {
    if (!dataCrs.isValid()) return {};
    const bool isTrue = !dataCrs.isGeographic() &&
                        distortionAt(dataCrs, run.context().transformContext(), places) <= tolerableDistortion;
    const QgsCoordinateReferenceSystem crs = isTrue ? dataCrs : equalAreaAround(run, dataCrs, places);
    return {dataCrs, crs,
            crs.mapUnits() == compat::unknownUnit ? QString() : QgsUnitTypes::toAbbreviatedString(crs.mapUnits())};
}

Plane Plane::choose(Run& run, const QgsCoordinateReferenceSystem& dataCrs, std::span<const Point> places) {
    Plane plane = around(run, dataCrs, places);
    plane.describe(run, places);
    return plane;
}

void Plane::describe(Run& run, std::span<const Point> places) const {
    if (!dataCrs.isValid()) {
        if (looksLikeDegrees(places))
            run.warn(
                tr("The coordinates have no CRS and were taken as planar, but they look like degrees. If they are "
                   "longitudes and latitudes, give them a CRS such as EPSG:4326, with INPUT_CRS or on the layer."));
        return run.note(tr("Unit of distance"),
                        tr("that of the coordinates, which have no CRS and are taken as planar"));
    }
    if (!isProjected())
        return run.note(tr("Unit of distance"), tr("%1, in %2", unitName(crs), dataCrs.userFriendlyIdentifier()));
    run.note(tr("Unit of distance"), tr("%1, in a local equal-area projection (%2), because %3 distorts distances here",
                                        unitName(crs), crs.toProj(), dataCrs.userFriendlyIdentifier()));
    // This projection stretches lengths more and more away from its centre, so the farthest place is the worst.
    constexpr double cells = 200;
    const Box bounds = Box::around(places);
    const auto cellOf = [](double offset, double length) {
        return length > 0 ? static_cast<int>(offset / length * cells) : 0;
    };
    std::map<std::pair<int, int>, Point> thinned;
    for (const Point place : places)
        thinned.try_emplace(
            {cellOf(place.x - bounds.xMin, bounds.width()), cellOf(place.y - bounds.yMin, bounds.height())}, place);
    std::vector<Point> images = probesOf(places);
    for (const auto& entry : thinned) images.push_back(entry.second);
    Reprojection(run, dataCrs, crs).tryApply(images);
    const double diameter = 2 * earthRadius * QgsUnitTypes::fromUnitToUnitFactor(compat::meters, crs.mapUnits());
    double farthest = 0;
    for (const Point image : images) farthest = std::fmax(farthest, dot(image, image) / square(diameter));
    if (const double left = 1 / std::sqrt(1 - std::min(farthest, 0.9999)) - 1; left > tolerableDistortion)
        run.caution({Caution::Distortion, shown(100 * left, 2)},
                    tr("The data cover so much of the globe that distances are still distorted by up to %1%.",
                       shown(100 * left, 2)) +
                        ' ' +
                        (run.declares(param::metric)
                             ? tr("Set METRIC to great circles.")
                             : tr("Analyse smaller regions, or use the M function with great circles.")));
}

Point Plane::withinGlobe(Point place) const {
    const double rim = 1.99 * earthRadius * QgsUnitTypes::fromUnitToUnitFactor(compat::meters, crs.mapUnits());
    const double distance = std::hypot(place.x, place.y);
    return isProjected() && distance > rim ? place * (rim / distance) : place;
}

double Plane::tolerance(const Box& bounds) const {
    const double halfGlobe = pi * earthRadius * QgsUnitTypes::fromUnitToUnitFactor(compat::meters, crs.mapUnits());
    return tieTolerance(std::max(bounds.largestCoordinate(), isProjected() ? halfGlobe : 0));
}

QString shownBox(const Box& box) {
    return tr("x %1 to %2, y %3 to %4", shown(box.xMin, 8), shown(box.xMax, 8), shown(box.yMin, 8), shown(box.yMax, 8));
}

bool needsGreatCircles(std::span<const Point> degrees) {
    const Point center = middleOnGlobe(degrees) * degree;
    return std::any_of(degrees.begin(), degrees.end(), [&](Point place) {
        const Point at = place * degree;
        const double cosine =
            std::sin(at.y) * std::sin(center.y) + std::cos(at.y) * std::cos(center.y) * std::cos(at.x - center.x);
        return (1 + cosine) / 2 < 1 / square(1 + tolerableDistortion);
    });
}

} // namespace semis

#include "processing/input/geometry/window_input.h"

#include "processing/input/geometry/coordinates.h"
#include "processing/input/geometry/vertex_list.h"
#include "processing/support/topics.h"

#include <qgslinestring.h>

namespace semis {
namespace {

enum class WindowEstimate { Rectangle, ConvexHull, RipleyRasson };

StudyWindow checked(const QgsGeometry& geometry, double slack, const QString& fault) {
    StudyWindow window{geometry, Window(toPolygons(geometry), slack)};
    if (!(window.shape.area() > window.shape.perimeter() * tieTolerance(window.shape.bounds().largestCoordinate())))
        refuseScarce(fault);
    return window;
}

/// A window that holds the point opposite the projection's centre would turn inside out.
void checkFarSide(const Run& run, const QVector<QgsGeometry>& pieces, const QgsCoordinateReferenceSystem& crs,
                  const Plane& plane) {
    const QgsCoordinateReferenceSystem degrees = degreesOf(plane.dataCrs);
    const Point center = Reprojection(run, plane.crs, degrees)({0, 0});
    std::array opposite{Point{center.x - 180, -center.y}, Point{center.x + 180, -center.y}};
    Reprojection(run, degrees, crs).tryApply(opposite);
    for (const Point place : opposite)
        for (const QgsGeometry& piece : pieces)
            if (isDefined(place.x) && piece.intersects(QgsGeometry::fromPointXY({place.x, place.y})))
                refuse(tr("The window wraps too far around the globe to be laid on a plane. Analyse smaller regions."));
}

QgsGeometry convexHullOf(std::span<const Point> places) {
    QVector<double> x;
    QVector<double> y;
    for (const Point place : places) {
        x << place.x;
        y << place.y;
    }
    return QgsGeometry(new QgsLineString(x, y)).convexHull();
}

/// The hull, grown about its centroid by what a uniform sample of this size is expected to miss.
QgsGeometry ripleyRasson(const QgsGeometry& hull, std::size_t count) {
    std::vector<Polygon> polygons = toPolygons(hull);
    if (polygons.empty()) return hull;
    Ring& ring = polygons[0].shell;
    const double innerShare = 1 - static_cast<double>(ring.size() - 1) / static_cast<double>(count);
    if (innerShare <= 0)
        refuse(tr("The Ripley-Rasson window needs points inside their convex hull. Give a WINDOW, or choose another "
                  "estimate."));
    const QgsPointXY centroid = hull.centroid().asPoint();
    const Point center{centroid.x(), centroid.y()};
    for (Point& vertex : ring) vertex = center + (vertex - center) * (1 / std::sqrt(innerShare));
    return toGeometry(polygons);
}

} // namespace

void declareWindow(Form& form, bool canEstimate) {
    form.source(param::window, tr("Window (study area)"), compat::polygonLayer)
        .optional()
        .help(tr("The area that was surveyed: the union of these polygons, with their holes and islands. A table of "
                 "vertices, in order, will do too."));
    form.extent(param::extent, tr("Rectangle, in place of a window")).optional().advanced(canEstimate);
    if (canEstimate)
        form.choice(param::windowEstimate, tr("Window when none is given"),
                    {tr("Bounding rectangle of the points"), tr("Convex hull"), tr("Ripley-Rasson")})
            .advanced();
    if (canEstimate)
        form.question(param::windowSurveyed, tr("Was the whole window surveyed?"),
                      {tr("Yes, up to its edges"), tr("No: cut it to the outline of the points")})
            .since(Release::Third)
            .help(tr(
                "A window that is wider than the survey makes any points look clustered. Without an answer, a verdict "
                "says so when the edge of the window is empty."));
    form.result("AREA", tr("Area of the window"));
}

void WindowOutline::readLayer(InputTable& table) {
    int idColumn = table.fieldOf(param::windowIdField);
    if (idColumn >= 0 && !run_.has(param::replicateField))
        refuse(tr("WINDOW_ID_FIELD needs a REPLICATE_FIELD, the field of the points that it matches."));
    if (idColumn < 0 && run_.has(param::replicateField)) idColumn = table.findField(run_.text(param::replicateField));
    if (idColumn >= 0) {
        idField_ = table.fieldName(idColumn);
        run_.infer({table.name(), tr("window of each replicate"), idField_,
                    run_.has(param::windowIdField) ? asGiven() : tr("the field has the same name"),
                    param::windowIdField});
    }
    if (!table.hasGeometry() || QgsWkbTypes::geometryType(table.wkbType()) == compat::points) {
        if (idColumn >= 0)
            refuse(tr("A window for each replicate needs a layer of polygons, and “%1” is a list of vertices.",
                      table.name()));
        const VertexOutline outline = readVertexList(table);
        if (!outline.shape.isEmpty()) pieces_ << outline.shape;
        crs_ = outline.crs;
    } else {
        PolygonCleaner cleaner(table);
        table.read({idColumn}, true);
        table.forEachRow([&](const Row& row) {
            const QgsGeometry piece = cleaner.clean(row.geometry(), row.number);
            if (piece.isEmpty()) return;
            pieces_ << piece;
            if (idColumn >= 0) ids_ << row.value(idColumn);
        });
        cleaner.warn();
        crs_ = table.crs();
        slack_ = cleaner.slack();
    }
    if (!exists())
        refuseScarce(
            tr("The window is empty: the layer “%1” has no polygon with an area. Check its filter and its selection.",
               table.name()));
}

WindowOutline::WindowOutline(Run& run) : run_(run) {
    run.requireAtMostOne({param::window, param::extent});

    if (run.has(param::extent)) {
        const QgsRectangle extent = run.sources().extents[param::extent];
        if (!(extent.area() > 0) || !(toBox(extent).largestCoordinate() < limits::magnitude))
            refuse(tr("The window is empty: EXTENT has no area. Write it as xmin,xmax,ymin,ymax."));
        pieces_ << QgsGeometry::fromRect(extent);
        crs_ = run.sources().systems[param::extent];
    } else if (run.has(param::window)) {
        InputTable table(run, param::window);
        readLayer(table);
        name_ = table.name();
    }
    if (!crs_.isValid()) return;
    Box bounds = Box::around(vertices());
    // An outline may run on past the antimeridian, from either side.
    if (bounds.xMin >= -180 && bounds.xMin <= 180 && bounds.width() <= 360 &&
        (bounds.xMin > 90 || std::max(-bounds.yMin, bounds.yMax) == 90))
        bounds.xMax = std::min(bounds.xMax, 180.0);
    if (bounds.xMax < -90 && bounds.xMin > -270) bounds.xMin = std::max(bounds.xMin, -180.0);
    crs_ = plausibleCrs(run, name_, crs_, bounds);
    isMislabelled_ = !crs_.isValid();
}

std::vector<Point> WindowOutline::vertices() const {
    std::vector<Point> all;
    for (const QgsGeometry& piece : pieces_)
        for (const Polygon& polygon : toPolygons(piece))
            all.insert(all.end(), polygon.shell.begin(), polygon.shell.end());
    return all;
}

std::vector<Polygon> WindowOutline::partsIn(const Plane& plane) const {
    const Reprojection reprojection = ontoPlane(run_, name_, crs_, plane);
    std::vector<Polygon> parts;
    for (const QgsGeometry& piece : pieces_)
        for (Polygon& part : toPolygons(reprojected(piece, reprojection, infinity))) parts.push_back(std::move(part));
    return parts;
}

std::vector<StudyWindow> WindowOutline::eachIn(const Plane& plane, const Labels& replicates) const {
    std::vector<QVector<QgsGeometry>> pieces(replicates.size());
    QStringList unused;
    for (int i = 0; i < pieces_.size(); ++i) {
        if (const int replicate = replicates.find(ids_[i]); replicate != Labels::none)
            pieces[replicate] << pieces_[i];
        else
            unused << cellText(ids_[i]);
    }
    QStringList lacking;
    for (int replicate = 0; replicate < replicates.size(); ++replicate)
        if (pieces[replicate].isEmpty()) lacking << replicates.name(replicate);
    if (!lacking.isEmpty())
        refuse(tr("Replicates without a polygon in the field “%1” of “%2”: %3. Add their polygons, or filter them out "
                  "of the points.",
                  idField_, name_, quotedList(lacking)));
    if (!unused.isEmpty())
        run_.warn(tr("Polygons of “%1” that name no replicate of the points, and were left out: %2.", name_,
                     quotedList(unused)));
    std::vector<StudyWindow> windows;
    windows.reserve(pieces.size());
    for (const QVector<QgsGeometry>& own : pieces) windows.push_back(unionOf(own, plane));
    return windows;
}

StudyWindow WindowOutline::unionOf(QVector<QgsGeometry> pieces, const Plane& plane) const {
    const Reprojection reprojection = ontoPlane(run_, name_, crs_, plane);
    if (plane.isProjected()) checkFarSide(run_, pieces, crs_.isValid() ? crs_ : plane.dataCrs, plane);
    double slack = slack_;

    if (reprojection.moves()) {
        std::vector<Point> images = vertices();
        const double sizeBefore = Box::around(images).diagonal();
        reprojection.apply(images);
        const double size = Box::around(images).diagonal();
        const double straying = std::max(1e-7 * size, 1e-4);
        for (QgsGeometry& piece : pieces) piece = reprojected(piece, reprojection, straying);
        slack = 2 * straying + slack_ * size / sizeBefore;
    }
    return checked(seamlessUnion(pieces, slack), slack, tr("The window is empty: its polygons have no area."));
}

StudyWindow estimateWindow(Run& run, std::span<const Point> places) {
    const auto estimate = run.choice<WindowEstimate>(param::windowEstimate);
    const QgsGeometry geometry = estimate == WindowEstimate::Rectangle
                                     ? QgsGeometry::fromRect(toRectangle(Box::around(places)))
                                     : convexHullOf(places);
    run.caution(
        {Caution::GuessedWindow},
        tr("No window was given, so it was estimated (%1). Results depend on the window: give the area that was "
           "really surveyed.",
           run.choiceLabel(param::windowEstimate)));
    const QString fault =
        tr("There are too few points, or they lie on one line, so the window around them is empty. Give a "
           "WINDOW or an EXTENT.");
    StudyWindow window =
        checked(estimate == WindowEstimate::RipleyRasson ? ripleyRasson(geometry, places.size()) : geometry, 0, fault);
    window.span.emplace(toPolygons(geometry));
    if (estimate != WindowEstimate::Rectangle) window.corners = toPolygons(geometry)[0].shell;
    for (const auto axis : {&Point::x, &Point::y}) {
        const auto ends =
            std::minmax_element(places.begin(), places.end(), [axis](Point a, Point b) { return a.*axis < b.*axis; });
        if (estimate == WindowEstimate::Rectangle)
            window.corners.insert(window.corners.end(), {*ends.first, *ends.second});
    }
    return window;
}

StudyWindow cutToHull(Run& run, const StudyWindow& window, std::span<const Point> places) {
    const QgsGeometry hull = convexHullOf(places);
    StudyWindow cut =
        checked(toGeometry(toPolygons(hull.intersection(window.geometry))), window.shape.boundaryTolerance(),
                tr("There are too few points, or they lie on one line, to cut the window to their outline."));
    cut.span = cut.shape;
    cut.corners = toPolygons(hull)[0].shell;
    run.note(tr("Window"), tr("cut to the convex hull of the points, which leaves %1% of it",
                              shown(100 * cut.shape.area() / window.shape.area(), 3)));
    return cut;
}

void describeWindow(Run& run, const Window& window, const Plane& plane) {
    run.note(topic::areaWindow(), withUnit(window.area(), plane.unit.isEmpty() ? QString() : plane.unit + "²"));
    run.setNumber("AREA", window.area());
}

} // namespace semis

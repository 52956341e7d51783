#include "processing/input/points/replicates.h"

#include "core/inference/pooling.h"

#include <QRegularExpression>

#include <set>

namespace semis {
namespace {

bool isNamed(const QString& name, const char* pattern) {
    return name.contains(QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption));
}

constexpr const char* namesOfFrames =
    "plot|parcelle|placette|image|slide|^roi|^fov|section|replicate|sample|patient|subject|specimen|frame";
constexpr const char* namesOfCensuses = "census|inventa|invento|campa[ig]+n|survey|^year|^ann[eé]e|^yr";

void refuseSeparateParts(const Replicates& replicates, const std::vector<Polygon>& parts, const PointRecords& records,
                         const std::vector<bool>& isKept) {
    constexpr std::size_t mostParts = 2000;
    constexpr std::size_t fewestPoints = 5;
    if (parts.size() < 2 || parts.size() > mostParts) return;
    std::vector<std::set<int>> held;
    for (const Polygon& part : parts) {
        const Window shape({part});
        std::set<int> own;
        std::size_t count = 0;
        for (std::size_t i = 0; i < isKept.size(); ++i) {
            if (!isKept[i] || !shape.contains(records.places[i]) || shape.clearance(records.places[i]) == 0) continue;
            own.insert(replicates.byRank[records.marks[i].rank]);
            ++count;
        }
        if (count < fewestPoints) continue;
        for (const std::set<int>& other : held)
            if (std::none_of(own.begin(), own.end(), [&](int replicate) { return other.contains(replicate); }))
                refuse(
                    tr("The replicates “%1” and “%2” lie in different parts of the window, so each needs its own. Set "
                       "WINDOW_ID_FIELD to the field of the window that names them.",
                       replicates.labels.name(*other.begin()), replicates.labels.name(*own.begin())));
        held.push_back(std::move(own));
    }
}

/// Subplots side by side, each of which would seem clustered in the whole.
void refuseTiles(const Replicates& replicates, const PointRecords& records, const std::vector<bool>& isKept) {
    constexpr std::size_t fewestPoints = 10;
    std::vector<Box> boxes(replicates.labels.size());
    std::vector<std::size_t> counts(boxes.size());
    for (std::size_t i = 0; i < isKept.size(); ++i) {
        if (!isKept[i]) continue;
        const int replicate = replicates.byRank[records.marks[i].rank];
        boxes[replicate].include(records.places[i]);
        ++counts[replicate];
    }
    Box all;
    double covered = 0;
    double judged = 0;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (counts[i] < fewestPoints) continue;
        all.cover(boxes[i]);
        covered += boxes[i].area();
        ++judged;
    }
    // Clumps may miss each other by chance, but they do not also fill the ground.
    bool isApart = true;
    for (std::size_t i = 0; i < boxes.size() && isApart; ++i)
        for (std::size_t j = 0; j < i && counts[i] >= fewestPoints; ++j)
            isApart = isApart && (counts[j] < fewestPoints || boxes[i].squaredDistanceTo(boxes[j].center()) > 0);
    if (judged >= 2 && covered < 1.1 * all.area() && covered > 0.6 * all.area() && isApart)
        refuse(tr("The replicates lie side by side, so each would seem clustered in the window that they share. Give a "
                  "WINDOW with a polygon for each, named by WINDOW_ID_FIELD, or give no window."));
}

/// Whether most of the patterns cover much the same ground as the first.
bool shareGround(std::span<const std::span<const Point>> patterns) {
    const Box first = Box::around(patterns[0]);
    const auto overlaps = [&](std::span<const Point> points) {
        Box both = Box::around(points);
        const double own = both.area();
        both.cover(first);
        return both.area() < 0.75 * (own + first.area());
    };
    return 2 * std::count_if(patterns.begin() + 1, patterns.end(), overlaps) >= std::ssize(patterns);
}

/// Each place of a census is seldom taken twice within it, and mostly comes back in another.
bool areCensuses(std::span<const std::span<const Point>> patterns) {
    std::vector<Point> first(patterns[0].begin(), patterns[0].end());
    std::sort(first.begin(), first.end(), precedes);
    const auto distinct = static_cast<std::size_t>(std::unique(first.begin(), first.end()) - first.begin());
    if (5 * distinct <= 4 * first.size()) return false;
    const std::vector<std::size_t> stands = findStands(patterns, 0.5);
    return std::set(stands.begin(), stands.end()).size() < stands.size();
}

} // namespace

void declareReplicates(Form& form) {
    form.field(param::replicateField, tr("Field of the plots, censuses or images"))
        .since(Release::Third)
        .help(tr("Each is then analysed alone, and their curves are also pooled. Without it, all the points are taken "
                 "as one pattern."));
    if (!form.has(param::window)) return;
    form.field(param::windowIdField, tr("Field that names them in the window"), param::window)
        .since(Release::Third)
        .advanced()
        .help(tr("For a polygon of its own around each. Leave it empty if that field has the same name, or if they all "
                 "share one window."));
}

Replicates::Replicates(const InputTable& table, int column, const PointRecords& records)
    : field(table.fieldName(column)), labels(table.run().flag(param::caseSensitive)),
      byRank(records.rows.size(), Labels::none) {
    for (const PointRecords::Mark& mark : records.marks)
        byRank[mark.rank] = labels.add(Row{table, records.rows.at(mark.rank)}.value(column));
    const std::vector<int> ranks = labels.sort();
    for (int& replicate : byRank) replicate = replicate == Labels::none ? replicate : ranks[replicate];
}

void Replicates::place(Run& run, const WindowOutline& outline, const Plane& plane, const PointRecords& records,
                       std::vector<bool>& isKept) {
    if (labels.size() == 0) refuse(tr("The field “%1” is empty. Choose another REPLICATE_FIELD.", field));
    checkLimit(labels.size(), limits::replicates, tr("replicates"));
    labels.warn(run, field);
    if (outline.hasIds()) windows = outline.eachIn(plane, labels);
    std::size_t unnamed = 0;
    std::size_t astray = 0;
    for (std::size_t i = 0; i < isKept.size(); ++i) {
        const int replicate = byRank[records.marks[i].rank];
        if (!isKept[i] ||
            (replicate != Labels::none && (windows.empty() || windows[replicate].shape.contains(records.places[i]))))
            continue;
        ++(replicate == Labels::none ? unnamed : astray);
        isKept[i] = false;
    }
    if (unnamed > 0) run.warn(tr("Points left out for lack of a value in “%1”: %2.", field, unnamed));
    if (astray > 0)
        run.warn(tr("Points left out because they lie outside the window of their own replicate: %1.", astray));
    if (!windows.empty() || !outline.exists()) return;
    refuseSeparateParts(*this, outline.partsIn(plane), records, isKept);
    if (!run.has(param::network)) refuseTiles(*this, records, isKept);
}

QgsAttributeList likelyReplicateFields(const InputTable& table) {
    constexpr int mostFields = 4;
    const Run& run = table.run();
    QgsAttributeList columns;
    if (run.has(param::replicateField) ||
        (!run.declares(param::replicateField) && !run.declares(param::windowEstimate)))
        return columns;
    for (int column = 0; column < table.fields().count() && columns.size() < mostFields; ++column) {
        const QString name = table.fieldName(column);
        if (column != table.fieldOf(param::typeField) &&
            (isNamed(name, namesOfFrames) || isNamed(name, namesOfCensuses)))
            columns << column;
    }
    return columns;
}

void cautionOfStacks(const InputTable& table, const QgsAttributeList& columns, const PointRecords& records) {
    constexpr std::size_t fewestPoints = 10;
    constexpr std::size_t mostCompared = 12;
    Run& run = table.run();
    for (const int column : columns) {
        const Replicates found(table, column, records);
        std::vector<std::vector<Point>> places(found.labels.size());
        for (std::size_t i = 0; i < records.places.size(); ++i)
            if (const int label = found.byRank[records.marks[i].rank]; label != Labels::none)
                places[label].push_back(records.places[i]);
        std::vector<std::span<const Point>> patterns;
        for (const std::vector<Point>& own : places)
            if (own.size() >= fewestPoints && patterns.size() < mostCompared) patterns.emplace_back(own);
        if (patterns.size() < 2) continue;
        // Events of several years share their ground, and their addresses, without being one population counted again.
        const bool isStack = isNamed(found.field, namesOfFrames) ? shareGround(patterns)
                                                                 : shareGround(patterns) && areCensuses(patterns);
        if (!isStack) continue;
        return run.caution(
            {Caution::StackedReplicates, found.field},
            run.declares(param::replicateField)
                ? tr("The field “%1” seems to tell apart %2 plots, censuses or images, which were laid over each "
                     "other. To analyse each alone and then pool them, give it as REPLICATE_FIELD.",
                     found.field, found.labels.size())
                : tr("The field “%1” seems to tell apart %2 plots, censuses or images, which were laid over each "
                     "other. Filter the layer to one of them, or use a tool that has a REPLICATE_FIELD, such as "
                     "Ripley's K.",
                     found.field, found.labels.size()));
    }
}

} // namespace semis

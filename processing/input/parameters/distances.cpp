#include "processing/input/parameters/distances.h"

#include "core/text/number_list.h"
#include "processing/input/travel/space_input.h"
#include "processing/support/topics.h"

namespace semis {

void declareDistances(Form& form, int steps, bool advanced) {
    form.distance(param::maxDistance, tr("Largest distance"))
        .advanced(advanced)
        .help(tr("Leave it empty for a distance that suits the extent of the data. The log states it."));
    form.integer(param::steps, tr("Number of equal steps"), steps, 1).advanced();
    form.text(param::distances, tr("Or a list of distances, in the unit of the largest distance"))
        .optional()
        .advanced()
        .help(tr("Such as 5,10,20 or 10:150:10 (from:to:step). With semicolons between the items, a comma is a decimal "
                 "mark."));
}

double roundedDown(double value) {
    const double unit = std::pow(10, std::floor(std::log10(value)) - 1);
    return roundForStorage(std::floor(value / unit * (1 + 1e-6)) * unit);
}

double usualReach(const PointInput& input) {
    // In a square, a quarter of the side is half the median distance.
    if (input.metric != Metric::Plane) return input.usualDistance > 0 ? roundedDown(input.usualDistance / 2) : 1;
    const Box bounds = input.bounds();
    const double shorter = std::min(bounds.width(), bounds.height());
    const double side = shorter > input.tolerance ? shorter : bounds.diagonal();
    return side > 0 ? roundedDown(std::min(side / 4, input.studyWindow ? input.studyWindow->circleReach : infinity))
                    : 1;
}

void declareBandwidth(Form& form, const QString& help, bool advanced) {
    form.distance(param::bandwidth, tr("Bandwidth")).advanced(advanced).help(help);
    form.result("BANDWIDTH_USED", tr("Bandwidth that was used"));
}

void describeBandwidths(Run& run, double narrowest, double widest, const QString& unit) {
    run.note(topic::bandwidth(), narrowest == widest ? withUnit(widest, unit) : rangeWithUnit(narrowest, widest, unit));
    if (narrowest == widest) run.setNumber("BANDWIDTH_USED", widest);
}

QString listText(const Run& run, const QString& parameter) {
    const QVariant value = run.parameters().value(parameter);
    const bool isList = value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList;
    return isList ? value.toStringList().join(' ') : run.text(parameter);
}

std::vector<double> readNumberList(const Run& run, const QString& parameter, bool takesNegatives) {
    return numbersIn(run, parameter, listText(run, parameter), takesNegatives);
}

std::vector<double> numbersIn(const Run& run, const QString& parameter, const QString& text, bool takesNegatives) {
    const NumberList list = parseNumberList(text.toStdString(), limits::distances, takesNegatives);
    const QString item = QString::fromStdString(list.faultyItem).left(80);
    switch (list.fault) {
    case NumberList::Fault::NotANumber:
        refuse(tr("%1: “%2” is not a number. Write a list such as 5,10,20 or 10:150:10.", run.title(parameter), item));
    case NumberList::Fault::Negative: refuse(tr("%1: “%2” is negative.", run.title(parameter), item));
    case NumberList::Fault::BadRange:
        refuse(tr("%1: “%2” is not a range. Write from:to:step, rising, with a step above 0.", run.title(parameter),
                  item));
    case NumberList::Fault::TooLong:
        refuse(tr("%1 asks for more than the limit of %2 distances. Take a larger step.", run.title(parameter),
                  limits::distances));
    case NumberList::Fault::None: break;
    }
    if (list.values.empty() || *std::max_element(list.values.begin(), list.values.end()) >= limits::magnitude)
        refuse(tr("%1 is out of range: %2.", run.title(parameter), run.text(parameter).left(80)));
    return list.values;
}

std::vector<double> readDistances(Run& run, const QString& unit, double usualLargest) {
    std::vector<double> radii;
    if (run.has(param::distances)) {
        radii = readNumberList(run, param::distances);
        if (run.has(param::maxDistance)) run.warn(tr("MAX_DISTANCE was ignored, since DISTANCES lists the distances."));
    } else {
        const double largest = run.optionalPositive(param::maxDistance).value_or(usualLargest);
        if (!run.has(param::maxDistance))
            run.info(tr("No largest distance was given: the default for these data is %1.", withUnit(largest, unit)));
        checkLimit(run.number(param::steps), limits::distances, tr("distances"));
        const std::size_t steps = run.count(param::steps, limits::distances);
        for (std::size_t step = 1; step <= steps; ++step)
            radii.push_back(largest * static_cast<double>(step) / static_cast<double>(steps));
    }
    std::transform(radii.begin(), radii.end(), radii.begin(), roundForStorage);
    std::sort(radii.begin(), radii.end());
    const auto repeats = radii.end() - std::unique(radii.begin(), radii.end());
    if (repeats > 0) run.warn(tr("Repeated distances, kept once: %1.", repeats));
    radii.resize(radii.size() - repeats);
    run.note(topic::distances(), shown(radii.size()) + ", " + rangeWithUnit(radii.front(), radii.back(), unit));
    checkResolution(run, radii, unit);
    return radii;
}

} // namespace semis

#include "processing/framework/form.h"
#include "processing/input/table/labels.h"
#include "processing/input/table/stored_rows.h"
#include "processing/widgets/linked_wrapper.h"

#include <QComboBox>

namespace semis {
namespace {

/// Offers the values of the type field, and accepts any other text.
class TypeWrapper : public LinkedWrapper {
public:
    TypeWrapper(const QgsProcessingParameterDefinition* parameter, DialogKind type)
        : LinkedWrapper(parameter, type, {param::input, param::typeField}) {}

protected:
    QWidget* createWidget() override {
        box_ = new QComboBox;
        box_->setEditable(true);
        box_->setInsertPolicy(QComboBox::NoInsert);
        box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box_->setToolTip(parameterDefinition()->toolTip());
        connect(box_, &QComboBox::currentTextChanged, this, [this] { announceChange(); });
        return box_;
    }

    void setWidgetValue(const QVariant& value, QgsProcessingContext& context) override {
        const QString type = QgsProcessingParameters::parameterAsString(parameterDefinition(), value, context);
        box_->setCurrentText(type == "*" && offersPairs() ? everyPair() : type);
    }

    QVariant widgetValue() const override { return box_->currentText() == everyPair() ? "*" : box_->currentText(); }

    void refresh() override {
        constexpr int mostTypes = 2000;
        QStringList types;
        const QgsVectorLayer* layer = layerOf(param::input);
        if (const int column = layer ? layer->fields().lookupField(valueOf(param::typeField).toString()) : -1;
            column >= 0)
            for (const QVariant& cell : layer->uniqueValues(column, mostTypes)) types << tidyLabel(cellText(cell));
        types << QString();
        types.removeDuplicates();
        std::sort(types.begin(), types.end(), precedesByCodePoint);
        if (offersPairs()) types.insert(1, everyPair());
        const QString typed = box_->currentText();
        const QSignalBlocker quiet(box_);
        box_->clear();
        box_->addItems(types);
        box_->setCurrentText(typed);
    }

private:
    static QString everyPair() { return semis::tr("Every pair"); }
    bool offersPairs() const { return parameterDefinition()->metadata().value(offersPairsKey).toBool(); }

    QComboBox* box_ = nullptr;
};

} // namespace

QgsAbstractProcessingParameterWidgetWrapper* newTypeWrapper(const QgsProcessingParameterDefinition* parameter,
                                                            DialogKind type) {
    return new TypeWrapper(parameter, type);
}

} // namespace semis

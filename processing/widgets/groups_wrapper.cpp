#include "processing/support/parameters.h"
#include "processing/support/qgis_compat.h"
#include "processing/support/text.h"
#include "processing/widgets/linked_wrapper.h"

#include <qgsfilterlineedit.h>
#include <qgsvectorlayer.h>

#include <QHBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace semis {
namespace {

/// A field, or an ordered list of fields, of the table that holds it if one is given, or else of INPUT. QGIS's own
/// widget can follow one layer only.
class GroupsWrapper : public LinkedWrapper {
public:
    GroupsWrapper(const QgsProcessingParameterDefinition* parameter, DialogKind type)
        : LinkedWrapper(parameter, type, {param::input, param::zones, param::design, param::cases, param::population}) {
    }

protected:
    QWidget* createWidget() override {
        auto* row = new QWidget;
        auto* layout = new QHBoxLayout(row);
        auto* button = new QPushButton(takesSeveral() ? semis::tr("Add a field") : semis::tr("Choose a field"));
        button->setMenu(fields_ = new QMenu(button));
        layout->setContentsMargins({});
        layout->addWidget(list_ = new QgsFilterLineEdit, 1);
        layout->addWidget(button);
        row->setToolTip(parameterDefinition()->toolTip());
        connect(list_, &QLineEdit::textChanged, this, [this] { announceChange(); });
        return row;
    }

    void setWidgetValue(const QVariant& value, QgsProcessingContext& context) override {
        list_->setText(compat::fieldNames(parameterDefinition(), value, context).join(';'));
    }

    QVariant widgetValue() const override {
        if (chosen().isEmpty()) return {};
        return takesSeveral() ? QVariant(chosen()) : QVariant(list_->text());
    }

    void refresh() override {
        const QString own = parameterDefinition()->name();
        const bool isOfPeople = own == param::populationField || own == param::populationTimeField;
        const QgsVectorLayer* layer = nullptr;
        for (const QString& table :
             QStringList{param::zones, param::design, isOfPeople ? param::population : param::cases, param::input})
            if (!layer) layer = layerOf(table);
        fields_->clear();
        for (const QString& name : layer ? layer->fields().names() : QStringList())
            fields_->addAction(QString(name).replace('&', "&&"), this,
                               [this, name] { list_->setText(takesSeveral() ? (chosen() << name).join(';') : name); });
    }

private:
    bool takesSeveral() const {
        return dynamic_cast<const QgsProcessingParameterField&>(*parameterDefinition()).allowMultiple();
    }

    QStringList chosen() const { return list_->text().split(';', Qt::SkipEmptyParts); }

    QgsFilterLineEdit* list_ = nullptr;
    QMenu* fields_ = nullptr;
};

} // namespace

QgsAbstractProcessingParameterWidgetWrapper* newGroupsWrapper(const QgsProcessingParameterDefinition* parameter,
                                                              DialogKind type) {
    return new GroupsWrapper(parameter, type);
}

} // namespace semis

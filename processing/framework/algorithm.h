#pragma once

#include "processing/framework/form.h"
#include "processing/framework/run.h"

#include <qgsprocessingalgorithm.h>

namespace semis {

/// The Toolbox groups: the questions that users come with.
enum class Question { Clustering, Attraction, Location, Zones, Models, Communities };

/// All that distinguishes one algorithm from another.
struct Recipe {
    QString id;
    QString name;
    Question question;
    QString tags; ///< Separated by commas.
    QString answers;
    QString reading;
    QString alternatives;
    void (*declare)(Form&);
    void (*run)(Run&);
};

/// Runs a Recipe. Every exception becomes a Processing error here, and a failed run changes no file.
class Algorithm : public QgsProcessingAlgorithm {
public:
    /// Its copies, which dialogs, models and runs hold, belong to `lasting`: that provider must never be deleted.
    Algorithm(Recipe recipe, QString manual, QgsProcessingProvider& lasting)
        : recipe_(std::move(recipe)), manual_(std::move(manual)), lasting_(lasting) {}

    QString name() const override { return recipe_.id; }
    QString displayName() const override { return recipe_.name; }
    QString group() const override;
    QString groupId() const override;
    QStringList tags() const override { return recipe_.tags.split(','); }
    QString shortDescription() const override { return recipe_.answers; }
    QString shortHelpString() const override;
    QString helpUrl() const override;
    QIcon icon() const override;
    QString svgIconPath() const override;
    bool checkParameterValues(const QVariantMap& parameters, QgsProcessingContext& context,
                              QString* message) const override;

    QWidget* createCustomParametersWidget(compat::DialogParent parent) const override;

    /// Called as the Toolbox is about to open a dialog, to choose what it shows at first.
    static std::function<void(const QgsProcessingAlgorithm&)>& dialogListener();

protected:
    QgsProcessingAlgorithm* createInstance() const override;
    void initAlgorithm(const QVariantMap& configuration) override;
    bool prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                          QgsProcessingFeedback* feedback) override;
    QVariantMap processAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                                 QgsProcessingFeedback* feedback) override;

private:
    Recipe recipe_;
    QString manual_; ///< The folder of the tools' pages.
    QgsProcessingProvider& lasting_;
    bool isCopy_ = false;
    mutable bool isInDialog_ = false;
    QVariantMap values_;
    std::unique_ptr<Sources> sources_;
    std::optional<Replay> replay_;
};

} // namespace semis

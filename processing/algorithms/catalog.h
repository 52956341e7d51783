#pragma once

#include "processing/framework/algorithm.h"

#include <array>

namespace semis::recipes {

Recipe ripleyK();
Recipe kTest();
Recipe pairCorrelation();
Recipe inhomogeneousK();
Recipe directionalK();
Recipe nearestNeighborFunctions();
Recipe clarkEvans();
Recipe mFunction();
Recipe mDensity();
Recipe kdFunction();
Recipe colocation();
Recipe dFunction();
Recipe cuzickEdwards();
Recipe markCorrelation();
Recipe localK();
Recipe localM();
Recipe findClusters();
Recipe scanClusters();
Recipe raisedIncidence();
Recipe speciesArea();
Recipe habitatAssociation();
Recipe compositionalInformation();
Recipe diversityPartition();
Recipe concentration();
Recipe quadratTest();
Recipe spatialAutocorrelation();
Recipe kernelIntensity();
Recipe simulatePoisson();
Recipe simulateClusters();
Recipe simulateInteraction();
Recipe fitClusterModel();
Recipe fitIntensityModel();
Recipe fitInteractionModel();
Recipe combineSimulations();
Recipe compareCurves();
Recipe spaceTimeK();
Recipe networkIntensity();

inline constexpr std::array all{ripleyK,
                                kTest,
                                pairCorrelation,
                                inhomogeneousK,
                                directionalK,
                                nearestNeighborFunctions,
                                clarkEvans,
                                mFunction,
                                mDensity,
                                kdFunction,
                                colocation,

                                dFunction,
                                cuzickEdwards,
                                markCorrelation,
                                localK,
                                localM,
                                findClusters,
                                scanClusters,
                                raisedIncidence,
                                speciesArea,
                                habitatAssociation,
                                compositionalInformation,
                                diversityPartition,
                                concentration,
                                quadratTest,
                                spatialAutocorrelation,
                                kernelIntensity,
                                simulatePoisson,
                                simulateClusters,
                                simulateInteraction,
                                fitClusterModel,
                                fitIntensityModel,
                                fitInteractionModel,
                                combineSimulations,
                                compareCurves,
                                spaceTimeK,
                                networkIntensity};

} // namespace semis::recipes

#pragma once

#include <QString>

namespace semis {

/// The permanent id of a parameter. A misspelt one does not compile, nor does one that is read as another kind.
struct Parameter {
    const char* id;

    operator QString() const { return QString::fromLatin1(id); }
};

struct LayerParameter : Parameter {};
struct FieldParameter : Parameter {};
struct FlagParameter : Parameter {};
struct ChoiceParameter : Parameter {};
struct NumberParameter : Parameter {};

namespace param {

// Layers
inline constexpr LayerParameter cases{{"CASES"}};
inline constexpr LayerParameter classLayer{{"CLASS_LAYER"}};
inline constexpr LayerParameter classRaster{{"CLASS_RASTER"}};
inline constexpr LayerParameter classRasters{{"CLASS_RASTERS"}};
inline constexpr LayerParameter covariates{{"COVARIATES"}};
inline constexpr LayerParameter design{{"DESIGN"}};
inline constexpr LayerParameter distanceLayers{{"DISTANCE_LAYERS"}};
inline constexpr LayerParameter distanceTable{{"DISTANCE_TABLE"}};
inline constexpr LayerParameter input{{"INPUT"}};
inline constexpr LayerParameter inputs{{"INPUTS"}};
inline constexpr LayerParameter insideLayers{{"INSIDE_LAYERS"}};
inline constexpr LayerParameter intensityRaster{{"INTENSITY_RASTER"}};
inline constexpr LayerParameter network{{"NETWORK"}};
inline constexpr LayerParameter nullRaster{{"NULL_RASTER"}};
inline constexpr LayerParameter offspringRaster{{"OFFSPRING_RASTER"}};
inline constexpr LayerParameter parents{{"PARENTS"}};
inline constexpr LayerParameter parentRaster{{"PARENT_RASTER"}};
inline constexpr LayerParameter population{{"POPULATION"}};
inline constexpr LayerParameter sites{{"SITES"}};
inline constexpr LayerParameter sources{{"SOURCES"}};
inline constexpr LayerParameter window{{"WINDOW"}};
inline constexpr LayerParameter zones{{"ZONES"}};

// Fields
inline constexpr FieldParameter areaField{{"AREA_FIELD"}};
inline constexpr FieldParameter benchmarkField{{"BENCHMARK_FIELD"}};
inline constexpr FieldParameter casesField{{"CASES_FIELD"}};
inline constexpr FieldParameter classField{{"CLASS_FIELD"}};
inline constexpr FieldParameter columnField{{"COLUMN_FIELD"}};
inline constexpr FieldParameter costField{{"COST_FIELD"}};
inline constexpr FieldParameter countField{{"COUNT_FIELD"}};
inline constexpr FieldParameter countFields{{"COUNT_FIELDS"}};
inline constexpr FieldParameter designIdField{{"DESIGN_ID_FIELD"}};
inline constexpr FieldParameter destinationField{{"DESTINATION_FIELD"}};
inline constexpr FieldParameter directionField{{"DIRECTION_FIELD"}};
inline constexpr FieldParameter distanceField{{"DISTANCE_FIELD"}};
inline constexpr FieldParameter groupField{{"GROUP_FIELD"}};
inline constexpr FieldParameter groupFields{{"GROUP_FIELDS"}};
inline constexpr FieldParameter intensityField{{"INTENSITY_FIELD"}};
inline constexpr FieldParameter labelField{{"LABEL_FIELD"}};
inline constexpr FieldParameter markField{{"MARK_FIELD"}};
inline constexpr FieldParameter neighborMarkField{{"NEIGHBOR_MARK_FIELD"}};
inline constexpr FieldParameter nullRadiusField{{"NULL_RADIUS_FIELD"}};
inline constexpr FieldParameter originField{{"ORIGIN_FIELD"}};
inline constexpr FieldParameter placeField{{"PLACE_FIELD"}};
inline constexpr FieldParameter populationField{{"POPULATION_FIELD"}};
inline constexpr FieldParameter populationTimeField{{"POPULATION_TIME_FIELD"}};
inline constexpr FieldParameter quadratCountField{{"QUADRAT_COUNT_FIELD"}};
inline constexpr FieldParameter radiusField{{"RADIUS_FIELD"}};
inline constexpr FieldParameter replicateField{{"REPLICATE_FIELD"}};
inline constexpr FieldParameter rowField{{"ROW_FIELD"}};
inline constexpr FieldParameter sourceField{{"SOURCE_FIELD"}};
inline constexpr FieldParameter speedField{{"SPEED_FIELD"}};
inline constexpr FieldParameter stratumFields{{"STRATUM_FIELDS"}};
inline constexpr FieldParameter subjectField{{"SUBJECT_FIELD"}};
inline constexpr FieldParameter timeField{{"TIME_FIELD"}};
inline constexpr FieldParameter typeField{{"TYPE_FIELD"}};
inline constexpr FieldParameter typeGroupField{{"TYPE_GROUP_FIELD"}};
inline constexpr FieldParameter valueField{{"VALUE_FIELD"}};
inline constexpr FieldParameter weightField{{"WEIGHT_FIELD"}};
inline constexpr FieldParameter windowIdField{{"WINDOW_ID_FIELD"}};
inline constexpr FieldParameter xField{{"X_FIELD"}};
inline constexpr FieldParameter yField{{"Y_FIELD"}};
inline constexpr FieldParameter zoneField{{"ZONE_FIELD"}};
inline constexpr FieldParameter zoneIdField{{"ZONE_ID_FIELD"}};

// Texts, extents and CRSs
inline constexpr Parameter benchmarkType{"BENCHMARK_TYPE"};
inline constexpr Parameter breaks{"BREAKS"};
inline constexpr Parameter delays{"DELAYS"};
inline constexpr Parameter distances{"DISTANCES"};
inline constexpr Parameter encoding{"ENCODING"};
inline constexpr Parameter extent{"EXTENT"};
inline constexpr Parameter inputCrs{"INPUT_CRS"};
inline constexpr Parameter interactions{"INTERACTIONS"};
inline constexpr Parameter maxDuration{"MAX_DURATION"};
inline constexpr Parameter missingValues{"MISSING_VALUES"};
inline constexpr Parameter neighborType{"NEIGHBOR_TYPE"};
inline constexpr Parameter nullInteractions{"NULL_INTERACTIONS"};
inline constexpr Parameter nullRadii{"NULL_RADII"};
inline constexpr Parameter plotTitle{"PLOT_TITLE"};
inline constexpr Parameter quotientType{"QUOTIENT_TYPE"};
inline constexpr Parameter radii{"RADII"};
inline constexpr Parameter referenceType{"REFERENCE_TYPE"};
inline constexpr Parameter separator{"SEPARATOR"};
inline constexpr Parameter testTerms{"TEST_TERMS"};
inline constexpr Parameter thresholds{"THRESHOLDS"};
inline constexpr Parameter timeStep{"TIME_STEP"};

// Flags
inline constexpr FlagParameter caseControl{{"CASE_CONTROL"}};
inline constexpr FlagParameter caseSensitive{{"CASE_SENSITIVE"}};
inline constexpr FlagParameter cumulative{{"CUMULATIVE"}};
inline constexpr FlagParameter largeSample{{"LARGE_SAMPLE"}};
inline constexpr FlagParameter ongoing{{"ONGOING"}};
inline constexpr FlagParameter rowStandardize{{"ROW_STANDARDIZE"}};
inline constexpr FlagParameter settle{{"SETTLE"}};
inline constexpr FlagParameter trustDuplicates{{"TRUST_DUPLICATES"}};

// Choices
inline constexpr ChoiceParameter blockOrder{{"BLOCK_ORDER"}};
inline constexpr ChoiceParameter cells{{"CELLS"}};
inline constexpr ChoiceParameter correction{{"CORRECTION"}};
inline constexpr ChoiceParameter countsAre{{"COUNTS_ARE"}};
inline constexpr ChoiceParameter dateOrder{{"DATE_ORDER"}};
inline constexpr ChoiceParameter edges{{"EDGES"}};
inline constexpr ChoiceParameter function{{"FUNCTION"}};
inline constexpr ChoiceParameter globalEnvelope{{"GLOBAL_ENVELOPE"}};
inline constexpr ChoiceParameter kernel{{"KERNEL"}};
inline constexpr ChoiceParameter map{{"MAP"}};
inline constexpr ChoiceParameter metric{{"METRIC"}};
inline constexpr ChoiceParameter model{{"MODEL"}};
inline constexpr ChoiceParameter neighborhood{{"NEIGHBORHOOD"}};
inline constexpr ChoiceParameter nullModel{{"NULL_MODEL"}};
inline constexpr ChoiceParameter offspring{{"OFFSPRING"}};
inline constexpr ChoiceParameter periods{{"PERIODS"}};
inline constexpr ChoiceParameter siteCapacity{{"SITE_CAPACITY"}};
inline constexpr ChoiceParameter windowEstimate{{"WINDOW_ESTIMATE"}};
inline constexpr ChoiceParameter windowSurveyed{{"WINDOW_SURVEYED"}};

// Numbers
inline constexpr NumberParameter bandwidth{{"BANDWIDTH"}};
inline constexpr NumberParameter columns{{"COLUMNS"}};
inline constexpr NumberParameter coordinateStep{{"COORDINATE_STEP"}};
inline constexpr NumberParameter count{{"COUNT"}};
inline constexpr NumberParameter decay{{"DECAY"}};
inline constexpr NumberParameter defaultSpeed{{"DEFAULT_SPEED"}};
inline constexpr NumberParameter distance{{"DISTANCE"}};
inline constexpr NumberParameter expectedSimulations{{"EXPECTED_SIMULATIONS"}};
inline constexpr NumberParameter exponent{{"EXPONENT"}};
inline constexpr NumberParameter firstSimulation{{"FIRST_SIMULATION"}};
inline constexpr NumberParameter geOrder{{"GE_ORDER"}};
inline constexpr NumberParameter intensity{{"INTENSITY"}};
inline constexpr NumberParameter intensityBandwidth{{"INTENSITY_BANDWIDTH"}};
inline constexpr NumberParameter iterations{{"ITERATIONS"}};
inline constexpr NumberParameter maxDistance{{"MAX_DISTANCE"}};
inline constexpr NumberParameter maxRadius{{"MAX_RADIUS"}};
inline constexpr NumberParameter maxShare{{"MAX_SHARE"}};
inline constexpr NumberParameter maxSimulations{{"MAX_SIMULATIONS"}};
inline constexpr NumberParameter meanOffspring{{"MEAN_OFFSPRING"}};
inline constexpr NumberParameter minArea{{"MIN_AREA"}};
inline constexpr NumberParameter minRadius{{"MIN_RADIUS"}};
inline constexpr NumberParameter neighbors{{"NEIGHBORS"}};
inline constexpr NumberParameter nullBandwidth{{"NULL_BANDWIDTH"}};
inline constexpr NumberParameter nullParentIntensity{{"NULL_PARENT_INTENSITY"}};
inline constexpr NumberParameter nullScale{{"NULL_SCALE"}};
inline constexpr NumberParameter order{{"ORDER"}};
inline constexpr NumberParameter parentCount{{"PARENT_COUNT"}};
inline constexpr NumberParameter parentIntensity{{"PARENT_INTENSITY"}};
inline constexpr NumberParameter parts{{"PARTS"}};
inline constexpr NumberParameter pieceLength{{"PIECE_LENGTH"}};
inline constexpr NumberParameter pixelSize{{"PIXEL_SIZE"}};
inline constexpr NumberParameter plotDpi{{"PLOT_DPI"}};
inline constexpr NumberParameter plotHeight{{"PLOT_HEIGHT"}};
inline constexpr NumberParameter plotWidth{{"PLOT_WIDTH"}};
inline constexpr NumberParameter radiusFactor{{"RADIUS_FACTOR"}};
inline constexpr NumberParameter resolution{{"RESOLUTION"}};
inline constexpr NumberParameter rows{{"ROWS"}};
inline constexpr NumberParameter sampleSize{{"SAMPLE_SIZE"}};
inline constexpr NumberParameter scale{{"SCALE"}};
inline constexpr NumberParameter sectors{{"SECTORS"}};
inline constexpr NumberParameter seed{{"SEED"}};
inline constexpr NumberParameter settleRounds{{"SETTLE_ROUNDS"}};
inline constexpr NumberParameter significance{{"SIGNIFICANCE"}};
inline constexpr NumberParameter simulations{{"SIMULATIONS"}};
inline constexpr NumberParameter snapDistance{{"SNAP_DISTANCE"}};
inline constexpr NumberParameter steps{{"STEPS"}};
inline constexpr NumberParameter threads{{"THREADS"}};
inline constexpr NumberParameter timeLimit{{"TIME_LIMIT"}};
inline constexpr NumberParameter trendOrder{{"TREND_ORDER"}};

// Outputs
inline constexpr Parameter output{"OUTPUT"};
inline constexpr Parameter outputCells{"OUTPUT_CELLS"};
inline constexpr Parameter outputClusters{"OUTPUT_CLUSTERS"};
inline constexpr Parameter outputCorrelogram{"OUTPUT_CORRELOGRAM"};
inline constexpr Parameter outputCurves{"OUTPUT_CURVES"};
inline constexpr Parameter outputFrequencies{"OUTPUT_FREQUENCIES"};
inline constexpr Parameter outputHtmlFile{"OUTPUT_HTML_FILE"};
inline constexpr Parameter outputMembers{"OUTPUT_MEMBERS"};
inline constexpr Parameter outputParameters{"OUTPUT_PARAMETERS"};
inline constexpr Parameter outputParents{"OUTPUT_PARENTS"};
inline constexpr Parameter outputPartition{"OUTPUT_PARTITION"};
inline constexpr Parameter outputParts{"OUTPUT_PARTS"};
inline constexpr Parameter outputPlot{"OUTPUT_PLOT"};
inline constexpr Parameter outputPoints{"OUTPUT_POINTS"};
inline constexpr Parameter outputRaster{"OUTPUT_RASTER"};
inline constexpr Parameter outputScales{"OUTPUT_SCALES"};
inline constexpr Parameter outputSimulations{"OUTPUT_SIMULATIONS"};
inline constexpr Parameter outputSteps{"OUTPUT_STEPS"};
inline constexpr Parameter outputSummary{"OUTPUT_SUMMARY"};
inline constexpr Parameter outputTests{"OUTPUT_TESTS"};
inline constexpr Parameter outputZones{"OUTPUT_ZONES"};

} // namespace param
} // namespace semis

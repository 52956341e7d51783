"""The example of each tool's page: what it asks, its parameters, and what to make of the answer.

Files are those of examples/, but for the rasters and the edge, which the build derives from them.
"""

from typing import NamedTuple


class Example(NamedTuple):
    question: str
    parameters: dict
    lesson: str


URKIOLA = {"INPUT": "urkiola_trees.csv", "TYPE_FIELD": "species"}
WOOD = URKIOLA | {"WINDOW": "urkiola_plot.csv"}
OAKS = WOOD | {"REFERENCE_TYPE": "oak"}
QUADRATS = URKIOLA | {"ZONES": "urkiola_quadrats.csv", "ZONE_ID_FIELD": "quadrat"}
TREES = {"INPUT": "lansing_trees.csv", "TYPE_FIELD": "species"}
LANSING = TREES | {"WINDOW": "lansing_plot.csv"}
MAPLES = LANSING | {"REFERENCE_TYPE": "maple"}
CANCERS = {"INPUT": "chorley_cases.csv", "TYPE_FIELD": "cancer", "REFERENCE_TYPE": "larynx"}
SIDS = {"INPUT": "sids_counties.csv", "POPULATION_FIELD": "births"}
PLOT = {"WINDOW": "lansing_plot.csv"}
DISTANCE_TO_EDGE = "../build/package/semis/examples/edge_distance.tif"

EXAMPLES = {
    "ripleyk": Example(
        "Are the maples of Lansing Woods clustered?", MAPLES,
        "The black curve runs above the blue band, which holds what random positions would give. It is still high at "
        "70 m, so the maples fill whole parts of the plot, and do not only form small clumps."),
    "ktest": Example(
        "Is any species of Lansing Woods placed at random?", LANSING,
        "The answer needs no simulation. A z above the band means more neighbours than chance gives at that distance."),
    "paircorrelation": Example(
        "Up to what distance do the black oaks of Lansing Woods gather?", LANSING | {"REFERENCE_TYPE": "blackoak"},
        "Unlike K, g counts only the neighbours at each distance. Where it comes back to 1 is about the width of a "
        "patch."),
    "inhomogeneousk": Example(
        "The oaks of Urkiola are denser on one side. Are they clustered beyond that trend?",
        OAKS | {"INTENSITY_BANDWIDTH": 15, "MAX_DISTANCE": 15},
        "The bandwidth tells the tool that changes of density over 15 m or more are the trend. Another bandwidth asks "
        "another question."),
    "directionalk": Example(
        "Do the oaks of Urkiola gather more along some bearings?", OAKS | {"SECTORS": 8},
        "Each direction is tested against random positions, and not against the others. The highest curve shows "
        "the bearings along which an oak has the most other oaks, whether from long clumps or from a trend."),
    "nearestneighborfunctions": Example(
        "Do the maples of Lansing Woods have another maple nearer than chance would put it?", MAPLES,
        "G is the share of the maples that have another within r. Above the band, nearest neighbours are too near. "
        "The sentence gives the distance of the largest ratio, which here comes from stems that almost touch."),
    "clarkevans": Example(
        "How near is the nearest maple to a maple, in one number?", MAPLES,
        "An R under 1 means clustering. The line is far from the simulated values, which make the histogram."),
    "quadrattest": Example(
        "Do the counts of maples in quadrats vary more than by chance?", MAPLES,
        "The answer holds for quadrats of this size. The second panel shows how it changes with their size."),
    "combinesimulations": Example(
        "A stored table holds the oaks' curve and 99 simulations. What do they show?",
        {"INPUTS": ["urkiola_simulations.csv"]},
        "With several tables, repeat INPUTS. The result is that of one run with all their simulations."),
    "comparecurves": Example(
        "A table holds the curve L(r) − r of the neurons of 31 people. Do the three diagnoses differ?",
        {"INPUT": "pyramidal_curves.csv", "DESIGN": "pyramidal_neurons.csv", "DESIGN_ID_FIELD": "subject",
         "GROUP_FIELD": "group", "SIMULATIONS": 999},
        "The curves came from Ripley's K, with the subject as its `REPLICATE_FIELD`. The bands show how uncertain each "
        "mean is, given how much the people of one group differ."),
    "mfunction": Example(
        "Do maples keep to themselves, given where the trees of Lansing Woods are?",
        TREES | {"REFERENCE_TYPE": "maple"},
        "An M of 2 means that maples are twice as large a share of a maple's neighbours as they are of the "
        "whole wood."),
    "mdensity": Example(
        "At which distances from a maple are maples too many?", TREES | {"REFERENCE_TYPE": "maple"},
        "M adds up all the neighbours within r, while m takes those at about r. So m falls faster than M, and "
        "would reach 1 where the patches end."),
    "kdfunction": Example(
        "Are the black oaks of Lansing Woods localised?", TREES | {"REFERENCE_TYPE": "blackoak"},
        "Kd is the density of the distances between two black oaks. Above the band at short distances, they are "
        "nearer each other than as many trees drawn at random."),
    "colocation": Example(
        "Do maples and hickories avoid each other?",
        TREES | {"REFERENCE_TYPE": "maple", "NEIGHBOR_TYPE": "hickory", "SIMULATIONS": 1999},
        "The curve is under 1, so the two species are farther from each other than from the other trees. The band is "
        "wide because each forms a few large patches, which could miss each other by chance."),
    "dfunction": Example(
        "In Chorley, are cancers of the larynx more clustered than cancers of the lung?",
        CANCERS | {"WINDOW": "chorley_district.csv"},
        "The lung cancers stand for the population at risk. The curve stays in the band, so the larynx cancers are "
        "about as clustered as people are."),
    "cuzickedwards": Example(
        "Are the nearest neighbours of a larynx cancer too often larynx cancers?", CANCERS,
        "This tests clustering over the whole district. It can miss one small cluster, which the scan would find."),
    "markcorrelation": Example(
        "Do houses that are near each other in Baltimore sell for similar prices?",
        {"INPUT": "baltimore_sales.csv", "MARK_FIELD": "price", "FUNCTION": 4},
        "The variogram measures how much two prices differ. Under the band, neighbours are more alike than two houses "
        "drawn at random. The sales come without an outline, so the sentence cautions that the window was guessed."),
    "raisedincidence": Example(
        "Are larynx cancers more frequent near Chorley's incinerator?",
        CANCERS | {"SOURCES": "chorley_incinerator.csv"},
        "The test is valid only for a source that was suspected before the data were seen. Here the excess rests on a "
        "handful of cases, which the dots hide because each pools many points. An association does not prove a cause."),
    "localk": Example(
        "Which maples stand in dense patches?", MAPLES | {"DISTANCE": 20, "SIMULATIONS": 1999},
        "The output is a styled layer of the maples. Red ones have many neighbours, and the significant ones "
        "are larger."),
    "localm": Example(
        "Which maples stand among maples?", TREES | {"REFERENCE_TYPE": "maple", "DISTANCE": 20, "SETTLE": True},
        "The output is a styled layer. A value of 2 means twice as large a share of maples as in the whole wood."),
    "scanclusters": Example(
        "Where in North Carolina did too many infants die suddenly, from 1974 to 1978?",
        SIDS | {"CASES_FIELD": "deaths", "LABEL_FIELD": "county"},
        "This is the classic scan, which supposes one risk everywhere. The dialog allows by default for risks that "
        "vary from county to county, and then no cluster stands out. The [tutorial](../tutorial-epidemiologist.md) "
        "explains which to report."),
    "spacetimek": Example(
        "In Castilla-La Mancha, does one fire from lightning come with others nearby?",
        {"INPUT": "lightning_fires.csv", "TIME_FIELD": "date", "DISTANCES": "5000:25000:5000",
         "DELAYS": "0,1,3,7,14", "CUMULATIVE": False},
        "The excess is in the first column, so it comes on the same day, as one storm would make it. Summers and "
        "mountains have more fires, but the shuffles keep both. [Where and when](../time.md) says more."),
    "networkintensity": Example(
        "Which streets near the University of Chicago had the most crime?",
        {"INPUT": "chicago_crimes.csv", "NETWORK": "chicago_streets.csv", "BANDWIDTH": 50, "SIMULATIONS": 999},
        "The output is the streets in short pieces, coloured as in the figure. The significant ones are wider. "
        "Other pieces are dense too, but no denser than chance makes some among so many."),
    "findclusters": Example(
        "Which black oaks of Lansing Woods belong together?", LANSING | {"REFERENCE_TYPE": "blackoak"},
        "The trees of one cluster share a colour. Clusters that overlap are often split, so their number is rough."),
    "kernelintensity": Example(
        "Where are the maples densest?", MAPLES | {"BANDWIDTH": 15},
        "The output is a raster of trees per square metre, whose legend is in trees per hectare. It is a picture, and "
        "no test: random points make peaks too."),
    "habitatassociation": Example(
        "Does a species of Urkiola prefer the west or the east of the plot?",
        WOOD | {"CLASS_LAYER": "urkiola_quadrats.csv", "CLASS_FIELD": "side"},
        "A bar is 1 when a class holds as many trees as its share of the area, and 2 when it holds twice that. Clumps "
        "or a trend can make such a gap by chance, and the test allows for both."),
    "speciesarea": Example(
        "How many species does a disc of Lansing Woods hold?", LANSING | {"MAX_DISTANCE": 30},
        "The curve stays in the band, so discs hold as many species as if each species formed its clusters "
        "independently of the others. Under the band, the species would be more separate than that."),
    "compositionalinformation": Example(
        "Are the mixtures of species around the trees of Lansing Woods surprising?", LANSING,
        "Above 0, trees have unusual sets of neighbours. Under 0, they have more ordinary ones than by chance."),
    "diversitypartition": Example(
        "Do the quadrats of Urkiola differ in their mix of species?", QUADRATS | {"SAMPLE_SIZE": 0},
        "The difference is significant, and yet small: the quadrats amount to barely more than one community."),
    "concentration": Example(
        "Do the species of Urkiola gather in different quadrats?", QUADRATS,
        "A Theil index of 0 would mean that a species is spread like all the trees together."),
    "spatialautocorrelation": Example(
        "Do neighbouring counties of North Carolina have similar rates of sudden infant death?",
        SIDS | {"VALUE_FIELD": "deaths", "MAP": 1, "SIMULATIONS": 999},
        "Over the state as a whole, a county's rate resembles those of its neighbours. Pale counties pass their own "
        "test, but not once the 100 tests are allowed for, so they are leads and not findings."),
    "fitclustermodel": Example(
        "How many clumps do the black oaks form, and how wide?", LANSING | {"REFERENCE_TYPE": "blackoak"},
        "The verdict says whether the fitted model is rejected. A curve inside the band means that the model is "
        "enough to explain K, and not that it is true."),
    "fitinteractionmodel": Example(
        "How much do the trees of Lansing Woods avoid each other within 2 m?",
        {"INPUT": "lansing_trees.csv", "RADII": "2", "MAX_DISTANCE": 10, "SIMULATIONS": 99} | PLOT,
        "An interaction under 1 means that close pairs are rarer than by chance, and 0.9 is a weak repulsion. The "
        "verdict is another matter: it says whether the model is rejected. With more simulations it could go "
        "either way."),
    "fitintensitymodel": Example(
        "Does the density of the oaks of Urkiola change with the distance to the edge of the plot?",
        OAKS | {"COVARIATES": [DISTANCE_TO_EDGE]},
        "Read the robust errors and p-values. The plain ones suppose that the trees are independent, and are too "
        "small for trees that grow in clumps."),
    "simulatepoisson": Example(
        "What would 500 trees placed at random look like?", PLOT | {"COUNT": 500},
        "The output is a layer of points. Random points show gaps and clumps too, which is why a test is needed."),
    "simulateclusters": Example(
        "What would about 20 clumps of 25 trees look like?",
        PLOT | {"PARENT_INTENSITY": 0.00025, "MEAN_OFFSPRING": 25, "SCALE": 10},
        "The output is a layer of points, each with the number of its parent."),
    "simulateinteraction": Example(
        "What would 500 trees that keep 5 m apart look like?", PLOT | {"COUNT": 500, "RADII": "5", "INTERACTIONS": "0"},
        "The output is a layer of points. An interaction between 0 and 1 makes close pairs rare, and not impossible.")}

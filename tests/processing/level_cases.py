"""The rows of the study of levels: a tool, its data, and the choices that a user would make in its dialog."""

from typing import Callable, NamedTuple, Optional

import dated_data as dated
import null_data as data

EVERY_KIND = tuple(data.DATA)
USUAL = ("plain", "messy", "small", "no window")
NO_WINDOW = ("plain", "messy", "small")
BOTH = ("plain", "messy")
PLAIN = ("plain",)


class Case(NamedTuple):
    tool: str
    make: Callable
    kinds: tuple = USUAL
    choices: dict = {}
    by_row: bool = False  # One significant row of OUTPUT counts, and not the VERDICT of the whole.
    trials: int = 400
    rounds: Optional[int] = 2  # Of settling; None to go on as long as the dialog does.


CASES = {
    "K": Case("ripleyk", data.one_type, EVERY_KIND, rounds=None),
    "K, pooled over plots": Case("ripleyk", data.several_plots, NO_WINDOW, rounds=1),
    "groups of plots": Case("comparecurves", data.two_arms, BOTH),
    "analytical K": Case("ktest", data.one_type, EVERY_KIND),
    "analytical K, known intensity": Case("ktest", data.at_a_known_intensity, NO_WINDOW),
    "g": Case("paircorrelation", data.one_type),
    "directional K": Case("directionalk", data.one_type, BOTH),
    "G": Case("nearestneighborfunctions", data.one_type),
    "J": Case("nearestneighborfunctions", data.one_type, BOTH, choices={"FUNCTION": 2}, trials=100),
    "Clark-Evans": Case("clarkevans", data.one_type),
    "quadrats": Case("quadrattest", data.one_type, rounds=None),
    "local K": Case("localk", data.one_type, BOTH, rounds=None),
    "found clusters": Case("findclusters", data.one_type, BOTH),
    "network K": Case("ripleyk", data.along_streets, BOTH, trials=200),
    "intensity along lines": Case("networkintensity", data.along_streets, BOTH),
    "space and time": Case("spacetimek", dated.near_repeats, ("plain", "rounded", "duplicated", "messy", "small")),
    "scan of cases alone": Case("scanclusters", dated.cases_alone, BOTH, trials=200),
    "scan of zones in time": Case("scanclusters", dated.zones_by_month, PLAIN),
    "inhomogeneous K, on a hill": Case("inhomogeneousk", data.on_a_hill, PLAIN, trials=200),
    "K against uneven Poisson": Case("ripleyk", data.on_a_known_slope, PLAIN, choices={"NULL_MODEL": 5}),
    "K against fitted Thomas": Case("ripleyk", data.from_clusters, NO_WINDOW, choices={"NULL_MODEL": 6}),
    "K against fitted Matérn": Case("ripleyk", data.from_clusters, PLAIN, choices={"NULL_MODEL": 7}),
    "K against found clusters": Case("ripleyk", data.from_clusters, PLAIN, choices={"NULL_MODEL": 10}, trials=100,
                                     rounds=1),
    "K against fitted Strauss": Case("ripleyk", data.kept_apart, ("plain", "rounded", "small"),
                                     choices={"NULL_MODEL": 8}, trials=100, rounds=1),
    "K against discs": Case("ripleyk", data.crowns, PLAIN, choices={"NULL_MODEL": 11}, trials=40, rounds=1),
    "fitted clusters": Case("fitclustermodel", data.from_clusters, PLAIN),
    "fitted interaction": Case("fitinteractionmodel", data.kept_apart, ("rounded",), trials=100, rounds=1),
    "covariate, clustered points": Case("fitintensitymodel", data.on_a_slope, NO_WINDOW, rounds=None),
    "distance, clustered points": Case("fitintensitymodel", data.beside_a_line, PLAIN, rounds=None),
    "habitats, clustered points": Case("habitatassociation", data.in_habitats, BOTH),
    "species-area, clustered types": Case("speciesarea", data.clustered_types, PLAIN, trials=100),
    "compositional information": Case("compositionalinformation", data.mixed_types, NO_WINDOW),
    "M": Case("mfunction", data.cases, NO_WINDOW),
    "m": Case("mdensity", data.cases, PLAIN, trials=100, rounds=1),
    "Kd": Case("kdfunction", data.cases, PLAIN, trials=200),
    "D": Case("dfunction", data.cases, NO_WINDOW),
    "Cuzick-Edwards": Case("cuzickedwards", data.cases, BOTH),
    "local M": Case("localm", data.cases, BOTH, rounds=None),
    "raised incidence": Case("raisedincidence", data.around_a_source, PLAIN, trials=200),
    "scan of cases and controls": Case("scanclusters", data.around_a_source, PLAIN, rounds=1),
    "scan of zones": Case("scanclusters", data.zones_at_risk, BOTH, rounds=None),
    "marks": Case("markcorrelation", data.marked, BOTH, choices={"FUNCTION": 2}),
    "Moran": Case("spatialautocorrelation", data.marked, BOTH, rounds=None),
    "hot spots": Case("spatialautocorrelation", data.marked, BOTH, by_row=True, rounds=None),
    "diversity": Case("diversitypartition", data.in_zones, BOTH),
    "diversity, sites of unlike plots": Case("diversitypartition", data.plots_in_sites, PLAIN,
                                             rounds=None),
    "concentration": Case("concentration", data.in_zones, BOTH, rounds=1),
    "concentration against people": Case("concentration", data.against_people, PLAIN, rounds=1),

    "K, two clustered types": Case("ripleyk", data.two_clustered, BOTH),
    "K, two clustered types, Thomas": Case("ripleyk", data.two_clustered, PLAIN, choices={"NULL_MODEL": 6}),
    "K, two clustered types, mimetic": Case("ripleyk", data.two_clustered, PLAIN, choices={"NULL_MODEL": 9},
                                            trials=20, rounds=0),
    "g, two clustered types": Case("paircorrelation", data.two_clustered, BOTH),
    "G, two clustered types": Case("nearestneighborfunctions", data.two_clustered, BOTH),
    "Clark-Evans, two clustered types": Case("clarkevans", data.two_clustered, BOTH),
    "local K, two clustered types": Case("localk", data.two_clustered, BOTH, rounds=None),
    "co-location": Case("colocation", data.two_clustered, BOTH, rounds=None),
    "M, two clustered types": Case("mfunction", data.two_clustered, PLAIN, rounds=None),
    "m, two clustered types": Case("mdensity", data.two_clustered, PLAIN, trials=100, rounds=1),
    "Kd, two clustered types": Case("kdfunction", data.two_clustered, PLAIN, trials=200),
    "local M, two clustered types": Case("localm", data.two_clustered, BOTH, rounds=None),

    "co-location in towns": Case("colocation", data.two_in_towns, PLAIN, rounds=None),
    "co-location among 35 other points": Case("colocation", data.two_among_few, PLAIN, rounds=None),
    "co-location along streets": Case("colocation", data.two_along_streets, PLAIN, rounds=None),
    "co-location from a table of distances": Case("colocation", data.two_by_table, PLAIN, rounds=None),
    "M, two clustered types in towns": Case("mfunction", data.two_in_towns, PLAIN, rounds=None),
    "M, two clustered types and no other point": Case("mfunction", data.two_alone, PLAIN, rounds=None),
    "Moran of a rate": Case("spatialautocorrelation", data.common_disease, PLAIN, rounds=None),
    "hot spots of a rate": Case("spatialautocorrelation", data.common_disease, PLAIN, by_row=True, rounds=None),
    "Moran of a rare disease": Case("spatialautocorrelation", data.rare_disease, PLAIN, rounds=None),
    "hot spots of a rare disease": Case("spatialautocorrelation", data.rare_disease, PLAIN, by_row=True, rounds=None),
    "hot spots of a rate given as the value": Case("spatialautocorrelation", data.bare_rate, PLAIN, by_row=True,
                                                   rounds=None),
    "scan, risks that vary": Case("scanclusters", data.varying_risks, PLAIN, rounds=None),
    "habitats, clumped species of 6 to 9 trees": Case("habitatassociation", data.rare_species, PLAIN, rounds=None),
    "habitats, clumped species of 10 to 20 trees": Case("habitatassociation", data.scarce_species, PLAIN, rounds=None),
    "species-area, clumped species of 6 to 9 trees": Case("speciesarea", data.rare_species, PLAIN, trials=100,
                                                          rounds=1),
    "covariate, ten clusters": Case("fitintensitymodel", data.few_clusters_on_a_slope, PLAIN, rounds=None),
    "network K, events at junctions": Case("ripleyk", data.at_junctions, PLAIN),
    "network K, events near junctions": Case("ripleyk", data.near_junctions, PLAIN),
    "habitats, a gradient of density": Case("habitatassociation", data.gradient_among_habitats, PLAIN),
    "groups, 3 sparse plots against 9 dense": Case("comparecurves", data.sparse_against_dense, PLAIN),
    "groups, three images of each patient": Case("comparecurves", data.images_of_patients, PLAIN),
    "intensity along lines, events at junctions": Case("networkintensity", data.at_junctions, PLAIN),
    "space and time, a growing town": Case("spacetimek", dated.repeats_in_a_growing_town, PLAIN),
    "space and time, seasons": Case("spacetimek", dated.repeats_with_seasons, PLAIN),
    "Knox's test, a growing town": Case("spacetimek", dated.repeats_in_a_growing_town, PLAIN, {"NULL_MODEL": 1}),
    "scan of cases alone, a growing town": Case("scanclusters", dated.cases_in_a_growing_town, PLAIN, trials=200),
    "scan of cases alone, local seasons": Case("scanclusters", dated.cases_with_local_seasons, PLAIN, trials=200),
    "scan of cases alone, risks that vary": Case("scanclusters", dated.varying_cases_alone, PLAIN),
    "scan in time, risks that vary": Case("scanclusters", dated.risks_varying_by_month, PLAIN),
    "scan in time, risks that vary, taken as one": Case("scanclusters", dated.risks_varying_by_month, PLAIN,
                                                        {"NULL_MODEL": 0}),
    "K, coordinates of two precisions": Case("ripleyk", data.two_crews, PLAIN),
    "K, several cases at an address": Case("ripleyk", data.at_addresses, PLAIN),
    "M, cases in households": Case("mfunction", data.in_households, PLAIN),
    "scan, cases in households": Case("scanclusters", data.in_households, PLAIN, rounds=1),
    "raised incidence, cases in households": Case("raisedincidence", data.in_households, PLAIN, trials=100),
    "concentration of firms weighted by jobs": Case("concentration", data.firms_with_jobs, PLAIN, rounds=1),
    "K, window 12% too wide, cut to the points": Case("ripleyk", data.window_too_wide, PLAIN,
                                                      choices={"WINDOW_SURVEYED": 1}),
    "unanswered: jobs as counts": Case("concentration", data.jobs_as_counts, PLAIN, rounds=1, trials=100),
    "unanswered: window 12% too wide": Case("ripleyk", data.window_too_wide, PLAIN, rounds=1, trials=100),
    "unanswered: one side not surveyed": Case("ripleyk", data.one_side_unsurveyed, PLAIN, rounds=1, trials=100),
    "unanswered: a round plot in its extent": Case("ripleyk", data.round_plot, PLAIN, rounds=1, trials=100),
    "unanswered: a turned plot in its extent": Case("ripleyk", data.turned_plot, PLAIN, rounds=1, trials=100)}

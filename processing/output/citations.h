#pragma once

namespace semis {

using Citation = const char*;

/// Where each method was published.
namespace cite {

inline constexpr Citation ripley =
    "Ripley (1977). Modelling spatial patterns. Journal of the Royal Statistical Society B 39.";
inline constexpr Citation marcon =
    "Marcon (2010). Statistiques spatiales avec applications à l'écologie et à l'économie. Thesis, AgroParisTech.";
inline constexpr Citation marconPuech =
    "Marcon and Puech (2010). Measures of the geographic concentration of industries: improving distance-based "
    "methods. Journal of Economic Geography 10(5).";
inline constexpr Citation analyticalTest = "Marcon, Traissac and Lang (2013). A statistical test for Ripley's K "
                                           "function rejection of Poisson null hypothesis. ISRN Ecology 753475.";
inline constexpr Citation langMarcon =
    "Lang and Marcon (2010). Testing randomness of spatial point patterns with the Ripley statistic. arXiv:1006.1567.";
inline constexpr Citation handbook =
    "Floch, Marcon and Puech (2018). Les configurations de points. Chapter 4 of Insee's Manuel d'analyse spatiale.";
inline constexpr Citation rankEnvelope = "Myllymäki, Mrkvička, Grabarnik, Seijo and Hahn (2017). Global envelope tests "
                                         "for spatial processes. Journal of the Royal Statistical Society B 79.";
inline constexpr Citation durantonOverman =
    "Duranton and Overman (2005). Testing for localization using micro-geographic data. Review of Economic Studies 72.";
inline constexpr Citation inhomogeneous =
    "Baddeley, Møller and Waagepetersen (2000). Non- and semi-parametric estimation of interaction in inhomogeneous "
    "point patterns. Statistica Neerlandica 54.";
inline constexpr Citation diggleChetwynd = "Diggle and Chetwynd (1991). Second-order analysis of spatial clustering "
                                           "for inhomogeneous populations. Biometrics 47.";
inline constexpr Citation getisFranklin =
    "Getis and Franklin (1987). Second-order neighborhood analysis of mapped point patterns. Ecology 68.";
inline constexpr Citation clarkEvans = "Clark and Evans (1954). Distance to nearest neighbor as a measure of spatial "
                                       "relationships in populations. Ecology 35.";
inline constexpr Citation cuzickEdwards = "Cuzick and Edwards (1990). Spatial clustering for inhomogeneous "
                                          "populations. Journal of the Royal Statistical Society B 52.";
inline constexpr Citation ellisonGlaeser = "Ellison and Glaeser (1997). Geographic concentration in U.S. manufacturing "
                                           "industries: a dartboard approach. Journal of Political Economy 105.";
inline constexpr Citation anselin =
    "Anselin (1995). Local indicators of spatial association: LISA. Geographical Analysis 27.";
inline constexpr Citation plotkin = "Plotkin and others (2000). Species-area curves, spatial aggregation, and habitat "
                                    "specialization in tropical forests. Journal of Theoretical Biology 207.";
inline constexpr Citation harms = "Harms, Condit, Hubbell and Foster (2001). Habitat associations of trees and shrubs "
                                  "in a 50-ha neotropical forest plot. Journal of Ecology 89.";
inline constexpr Citation podani = "Podani and Czárán (1997). Individual-centered analysis of mapped point patterns "
                                   "representing multi-species assemblages. Journal of Vegetation Science 8.";
inline constexpr Citation coomes = "Coomes, Rees and Turnbull (1999). Identifying aggregation and association in fully "
                                   "mapped spatial data. Ecology 80.";
inline constexpr Citation baddeleyTurner = "Baddeley and Turner (2000). Practical maximum pseudolikelihood for spatial "
                                           "point patterns. Australian and New Zealand Journal of Statistics 42.";
inline constexpr Citation diggleRowlingson =
    "Diggle and Rowlingson (1994). A conditional approach to point process modelling of elevated risk. Journal of the "
    "Royal Statistical Society A 157.";
inline constexpr Citation networkK = "Ang, Baddeley and Nair (2012). Geometrically corrected second order analysis of "
                                     "events on a linear network. Scandinavian Journal of Statistics 39.";
inline constexpr Citation kulldorff =
    "Kulldorff (1997). A spatial scan statistic. Communications in Statistics, Theory and Methods 26.";
inline constexpr Citation chaoJost =
    "Chao, Wang and Jost (2013). Entropy and the species accumulation curve. Methods in Ecology and Evolution 4.";
inline constexpr Citation ordGetis = "Ord and Getis (1995). Local spatial autocorrelation statistics: distributional "
                                     "issues and an application. Geographical Analysis 27.";
inline constexpr Citation assuncaoReis =
    "Assunção and Reis (1999). A new proposal to adjust Moran's I for population density. Statistics in Medicine 18.";
inline constexpr Citation hahn = "Hahn (2012). A studentized permutation test for the comparison of spatial point "
                                 "patterns. Journal of the American Statistical Association 107.";
inline constexpr Citation welch =
    "Welch (1951). On the comparison of several mean values: an alternative approach. Biometrika 38.";
inline constexpr Citation knox = "Knox (1964). The detection of space-time interactions. Applied Statistics 13.";
inline constexpr Citation spaceTimeK = "Diggle, Chetwynd, Häggkvist and Morris (1995). Second-order analysis of "
                                       "space-time clustering. Statistical Methods in Medical Research 4.";
inline constexpr Citation cylinders =
    "Kulldorff, Athas, Feuer, Miller and Key (1998). Evaluating cluster alarms: a space-time scan statistic and brain "
    "cancer in Los Alamos, New Mexico. American Journal of Public Health 88.";
inline constexpr Citation casesAlone = "Kulldorff, Heffernan, Hartman, Assunção and Mostashari (2005). A space-time "
                                       "permutation scan statistic for disease outbreak detection. PLoS Medicine 2.";
inline constexpr Citation heatKernel = "McSwiggan, Baddeley and Nair (2017). Kernel density estimation on a linear "
                                       "network. Scandinavian Journal of Statistics 44.";
inline constexpr Citation falseDiscoveries = "Benjamini and Hochberg (1995). Controlling the false discovery rate. "
                                             "Journal of the Royal Statistical Society B 57.";

} // namespace cite
} // namespace semis

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
<name>Semis</name>
<message><source>R = %1, which was not tested.</source>
    <translation type="unfinished"></translation></message>
<message><source>R = %1, %2, %3 simulations of %4</source>
    <translation type="unfinished"></translation></message>
<message><source>R ignores the edges of the window, which raise it above 1 even for random points. The simulations share that bias, so trust their p-value rather than z.</source>
    <translation type="unfinished"></translation></message>
<message><source>Clark-Evans index</source>
    <translation type="unfinished"></translation></message>
<message><source>nearest neighbour,nearest neighbor,average nearest neighbor,aggregation index,Pielou,cluster</source>
    <translation type="unfinished"></translation></message>
<message><source>In one number, are nearest neighbours closer or farther apart than by chance?</source>
    <translation type="unfinished"></translation></message>
<message><source>R is the mean distance to the nearest neighbour over its value for random points: under 1 for clustering, and above 1 for regularity. R and its z ignore the edges, so the p-value is simulated in the real window.</source>
    <translation type="unfinished"></translation></message>
<message><source>One number hides patterns that are regular at one distance and clustered at another. Ripley's K shows both.</source>
    <translation type="unfinished"></translation></message>
<message><source>Indices</source>
    <translation type="unfinished"></translation></message>
<message><source>Pielou's alpha</source>
    <translation type="unfinished"></translation></message>
<message><source>p-value</source>
    <translation type="unfinished"></translation></message>
<message><source>Combine simulations</source>
    <translation type="unfinished"></translation></message>
<message><source>merge,jobs,Slurm,envelope,global test,Monte Carlo</source>
    <translation type="unfinished"></translation></message>
<message><source>What do the jobs of a split run say together? Give their tables of simulated curves, or one such table to test it again at another level.</source>
    <translation type="unfinished"></translation></message>
<message><source>The outputs are those of one whole run. Tables of different runs are refused, and missing or repeated simulations are named, so that a failed job can be run again. Any table with the columns simulation, r and value will do; simulation 0 is the observed curve.</source>
    <translation type="unfinished"></translation></message>
<message><source>On one computer there is no need to split: each tool already uses every core.</source>
    <translation type="unfinished"></translation></message>
<message><source>Tables of simulated curves</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulations expected in all</source>
    <translation type="unfinished"></translation></message>
<message><source>Set it to notice when the last job is missing.</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulations</source>
    <translation type="unfinished"></translation></message>
<message><source>The table has over %1 cells, so only those that are not empty are listed.</source>
    <translation type="unfinished"></translation></message>
<message><source>theil_topo is NULL: it needs the zones as polygons, for their areas.</source>
    <translation type="unfinished"></translation></message>
<message><source>eg_h, eg_gamma and eg_z are NULL: they need the individuals' sizes, from a row for each or from a WEIGHT_FIELD.</source>
    <translation type="unfinished"></translation></message>
<message><source>MTAD is NULL: it is measured from its mean over simulations.</source>
    <translation type="unfinished"></translation></message>
<message><source>individuals to permute</source>
    <translation type="unfinished"></translation></message>
<message><source>At an order of 0 or less, ge is infinite for a type that is absent from a zone, and is left NULL.</source>
    <translation type="unfinished"></translation></message>
<message><source>Concentration and specialisation</source>
    <translation type="unfinished"></translation></message>
<message><source>Theil,Gini,Herfindahl,Ellison,Glaeser,location quotient,Lorenz,agglomeration,localisation,localization,entropy,MTAD,Cutrini</source>
    <translation type="unfinished"></translation></message>
<message><source>Which types gather in a few zones, which zones specialise in a few types, and by more than chance?</source>
    <translation type="unfinished"></translation></message>
<message><source>All the indices are 0 when every zone has the same mix. theil_rel compares a type with all types, theil_topo with the areas, and theil_abs with equal shares. Rare types look concentrated by chance alone: the p-values and Ellison and Glaeser's gamma allow for that. A location quotient above 1 marks a type that is over-represented in a zone. The localisation is the mean of the types' concentrations, and also of the zones' specialisations.</source>
    <translation type="unfinished"></translation></message>
<message><source>These indices ignore which zones are neighbours, and change with the zoning: check it with Spatial autocorrelation. With points, the M function avoids zones altogether.</source>
    <translation type="unfinished"></translation></message>
<message><source>Fields that group the types</source>
    <translation type="unfinished"></translation></message>
<message><source>Finest level first.</source>
    <translation type="unfinished"></translation></message>
<message><source>Order of the generalised entropy</source>
    <translation type="unfinished"></translation></message>
<message><source>Cells to list</source>
    <translation type="unfinished"></translation></message>
<message><source>All, unless there are over a million</source>
    <translation type="unfinished"></translation></message>
<message><source>Those that are not empty</source>
    <translation type="unfinished"></translation></message>
<message><source>Concentration of the types</source>
    <translation type="unfinished"></translation></message>
<message><source>Specialisation of the zones</source>
    <translation type="unfinished"></translation></message>
<message><source>Location quotients</source>
    <translation type="unfinished"></translation></message>
<message><source>Partition of the localisation</source>
    <translation type="unfinished"></translation></message>
<message><source>Localisation</source>
    <translation type="unfinished"></translation></message>
<message><source>p-value of MTAD</source>
    <translation type="unfinished"></translation></message>
<message><source>NEIGHBORS must be less than the number of cases and controls, which is %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>links between neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>Cases among the neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>Cuzick-Edwards test</source>
    <translation type="unfinished"></translation></message>
<message><source>case-control,epidemiology,disease,cluster,k nearest neighbours,nearest neighbor</source>
    <translation type="unfinished"></translation></message>
<message><source>Do cases have more cases among their nearest neighbours than chance would give?</source>
    <translation type="unfinished"></translation></message>
<message><source>For each k, the statistic counts the cases among the k nearest neighbours of every case. Its p-value is one-sided, for an excess. Picking the best k afterwards is no test: quote the global p-value, which covers every k and both directions.</source>
    <translation type="unfinished"></translation></message>
<message><source>Neighbourhoods here are narrow in towns and wide in the country. For fixed distances, use the D function or the M function.</source>
    <translation type="unfinished"></translation></message>
<message><source>Largest number of neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>Test for each number of neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>p-value of the global test</source>
    <translation type="unfinished"></translation></message>
<message><source>D function (cases and controls)</source>
    <translation type="unfinished"></translation></message>
<message><source>Diggle,Chetwynd,case-control,epidemiology,disease,cluster,Ripley,K difference</source>
    <translation type="unfinished"></translation></message>
<message><source>Are the cases more clustered than the controls, and at what distances?</source>
    <translation type="unfinished"></translation></message>
<message><source>D is the K of the cases minus that of the controls; 0 is the benchmark. Intertype D subtracts the K of controls around cases instead. Standardised D is in standard deviations. The test shuffles the labels among the cases and controls.</source>
    <translation type="unfinished"></translation></message>
<message><source>The M function with cases and controls needs no window, takes weights and gives a ratio. Cuzick-Edwards adapts to a density that varies widely.</source>
    <translation type="unfinished"></translation></message>
<message><source>Function</source>
    <translation type="unfinished"></translation></message>
<message><source>Intertype D(r)</source>
    <translation type="unfinished"></translation></message>
<message><source>Standardised D(r)</source>
    <translation type="unfinished"></translation></message>
<message><source>Sectors</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 of %2°, clockwise from north</source>
    <translation type="unfinished"></translation></message>
<message><source>Directional K</source>
    <translation type="unfinished"></translation></message>
<message><source>Ripley,anisotropy,direction,bearing,sector,rows,wind,cluster</source>
    <translation type="unfinished"></translation></message>
<message><source>Do the points line up or cluster along some directions more than others?</source>
    <translation type="unfinished"></translation></message>
<message><source>K is computed apart for each sector of bearing, the first starting at north and going clockwise. Sectors whose curves differ show anisotropy; each is tested against the null model, not against the others. Within one type, opposite sectors are equal. Four sectors cannot tell north-south from east-west: take 6 or 12 for that.</source>
    <translation type="unfinished"></translation></message>
<message><source>If direction does not matter, Ripley's K has more power.</source>
    <translation type="unfinished"></translation></message>
<message><source>Number of sectors</source>
    <translation type="unfinished"></translation></message>
<message><source>Diversity of the zones</source>
    <translation type="unfinished"></translation></message>
<message><source>Partition of diversity</source>
    <translation type="unfinished"></translation></message>
<message><source>Level</source>
    <translation type="unfinished"></translation></message>
<message><source>Group</source>
    <translation type="unfinished"></translation></message>
<message><source>Diversity profile</source>
    <translation type="unfinished"></translation></message>
<message><source>Order q</source>
    <translation type="unfinished"></translation></message>
<message><source>Effective number of types</source>
    <translation type="unfinished"></translation></message>
<message><source>Mean zone (α)</source>
    <translation type="unfinished"></translation></message>
<message><source>All zones pooled (γ)</source>
    <translation type="unfinished"></translation></message>
<message><source>The zones</source>
    <translation type="unfinished"></translation></message>
<message><source>The groups of “%1”</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 have a beta entropy of %2, which was not tested.</source>
    <translation type="unfinished"></translation></message>
<message><source>beta entropy %1, %2, %3 simulations</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 differ in composition (%2).</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 do not differ significantly in composition (%2). This does not show that they are alike.</source>
    <translation type="unfinished"></translation></message>
<message><source>Order of diversity</source>
    <translation type="unfinished"></translation></message>
<message><source>groups × simulations</source>
    <translation type="unfinished"></translation></message>
<message><source>At order %1, the effective number of types is %2 in each on average, and %3 in all pooled: they amount to %4 entirely distinct communities.</source>
    <translation type="unfinished"></translation></message>
<message><source>Beta entropy</source>
    <translation type="unfinished"></translation></message>
<message><source>Order 0 counts every type alike; higher orders heed the common types more. The gap between the two curves is the difference between zones.</source>
    <translation type="unfinished"></translation></message>
<message><source>Diversity and its partition</source>
    <translation type="unfinished"></translation></message>
<message><source>Shannon,Simpson,Tsallis,Rényi,Hill,entropy,richness,alpha,beta,gamma,biodiversity,species</source>
    <translation type="unfinished"></translation></message>
<message><source>How diverse is each zone, and how much do the zones differ from each other?</source>
    <translation type="unfinished"></translation></message>
<message><source>Gamma is the entropy of the zones pooled, alpha their mean entropy, and beta the difference. Hill numbers turn each into a number of equally frequent types. Order 0 counts types, 1 is Shannon's and 2 Simpson's. A small p-value means that the zones differ more than samples of one community would. Indices describe the counts as given, with no correction for unseen types.</source>
    <translation type="unfinished"></translation></message>
<message><source>Use Concentration and specialisation to learn which types gather in which zones, and the M function if you have points and no natural zones.</source>
    <translation type="unfinished"></translation></message>
<message><source>0 counts the types, 1 is Shannon's entropy and 2 is Simpson's.</source>
    <translation type="unfinished"></translation></message>
<message><source>Alpha entropy</source>
    <translation type="unfinished"></translation></message>
<message><source>Gamma entropy</source>
    <translation type="unfinished"></translation></message>
<message><source>The data show no clustering, so no model was fitted, and the curve is compared with random positions.</source>
    <translation type="unfinished"></translation></message>
<message><source>The data show no significant clustering, so the fitted parameters mean little.</source>
    <translation type="unfinished"></translation></message>
<message><source>The fit did not converge: the clusters are smaller than the first distance. Use shorter distances.</source>
    <translation type="unfinished"></translation></message>
<message><source>The fit did not converge: the clusters are larger than the distances, or are a trend. Use longer distances, or fit an intensity model.</source>
    <translation type="unfinished"></translation></message>
<message><source>Fitted %1 model: %2 parents in the window, with %3 offspring each, at a scale of %4.</source>
    <translation type="unfinished"></translation></message>
<message><source>Fitted parameters</source>
    <translation type="unfinished"></translation></message>
<message><source>The fitted model is too extreme to simulate. Change the distances, or set SIMULATIONS to 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>The fit needs at least 3 distances.</source>
    <translation type="unfinished"></translation></message>
<message><source>the fitted model</source>
    <translation type="unfinished"></translation></message>
<message><source>The model was fitted to these same points, so its test is conservative: a rejection can be trusted, but a large p-value is weak support.</source>
    <translation type="unfinished"></translation></message>
<message><source>more clustered than the model</source>
    <translation type="unfinished"></translation></message>
<message><source>less clustered than the model</source>
    <translation type="unfinished"></translation></message>
<message><source>Fit a cluster model</source>
    <translation type="unfinished"></translation></message>
<message><source>Thomas,Matérn,Matern,minimum contrast,kppm,dispersal,cluster size,Ripley,fit</source>
    <translation type="unfinished"></translation></message>
<message><source>How many clusters, of what size and with how many points each, would give this pattern?</source>
    <translation type="unfinished"></translation></message>
<message><source>The parameters bring the model's K as near as possible to the observed one. The benchmark is then the fitted model, and the envelope comes from its simulations: a curve that leaves it shows where the model fails. That test is conservative.</source>
    <translation type="unfinished"></translation></message>
<message><source>Check first with Ripley's K that the points are clustered. If covariates explain the density, use Fit an intensity model.</source>
    <translation type="unfinished"></translation></message>
<message><source>Model</source>
    <translation type="unfinished"></translation></message>
<message><source>Exponent of the contrast</source>
    <translation type="unfinished"></translation></message>
<message><source>Intensity of the parents</source>
    <translation type="unfinished"></translation></message>
<message><source>Scale</source>
    <translation type="unfinished"></translation></message>
<message><source>Mean number of offspring</source>
    <translation type="unfinished"></translation></message>
<message><source>Coefficients</source>
    <translation type="unfinished"></translation></message>
<message><source>Term</source>
    <translation type="unfinished"></translation></message>
<message><source>Estimate</source>
    <translation type="unfinished"></translation></message>
<message><source>Standard error</source>
    <translation type="unfinished"></translation></message>
<message><source>The standard errors suppose independent points. If they cluster beyond what the covariates explain, the p-values are too small: check with Inhomogeneous K.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 needs a layer.</source>
    <translation type="unfinished"></translation></message>
<message><source>cells × covariates in the overlay of the rasters</source>
    <translation type="unfinished"></translation></message>
<message><source>The covariate “%1” is constant in the window, or collinear with those before it, so its effect cannot be told apart. Remove it.</source>
    <translation type="unfinished"></translation></message>
<message><source>The fit did not converge. This happens when all the points lie at one extreme of a covariate: remove that covariate.</source>
    <translation type="unfinished"></translation></message>
<message><source>Fitted intensity</source>
    <translation type="unfinished"></translation></message>
<message><source>the intensity depends on the covariates</source>
    <translation type="unfinished"></translation></message>
<message><source>likelihood ratio %1 against a constant intensity, on %2 degrees of freedom, %3</source>
    <translation type="unfinished"></translation></message>
<message><source>Fit an intensity model</source>
    <translation type="unfinished"></translation></message>
<message><source>Poisson,regression,ppm,covariates,habitat,species distribution,log-linear,trend,fit</source>
    <translation type="unfinished"></translation></message>
<message><source>Do covariates such as elevation or slope explain where the points are dense?</source>
    <translation type="unfinished"></translation></message>
<message><source>The logarithm of the intensity is fitted as a sum of the rasters. One more unit of a covariate multiplies the intensity by the exponential of its estimate. The p-value compares the model with a constant intensity, and a lower AIC marks a better model. Give the fitted raster to Inhomogeneous K to see what clustering is left.</source>
    <translation type="unfinished"></translation></message>
<message><source>Without covariates, use Kernel intensity.</source>
    <translation type="unfinished"></translation></message>
<message><source>Covariates</source>
    <translation type="unfinished"></translation></message>
<message><source>Rasters of numbers. They may differ in grid and in CRS.</source>
    <translation type="unfinished"></translation></message>
<message><source>Log-likelihood</source>
    <translation type="unfinished"></translation></message>
<message><source>No intensity was given, so it is estimated with a bandwidth of %1. This sets the scale between trend and clustering: choose it with care.</source>
    <translation type="unfinished"></translation></message>
<message><source>Intensity</source>
    <translation type="unfinished"></translation></message>
<message><source>kernel estimate for each type, with a bandwidth of %1</source>
    <translation type="unfinished"></translation></message>
<message><source>Inhomogeneous %1</source>
    <translation type="unfinished"></translation></message>
<message><source>INTENSITY_FIELD gives no surface to draw random positions from. Give INTENSITY_RASTER or INTENSITY_BANDWIDTH, choose random labelling, or set SIMULATIONS to 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>random positions that follow the intensity</source>
    <translation type="unfinished"></translation></message>
<message><source>Points where the raster “%1” is 0, and so says that none can be: %2. Give a smoother intensity.</source>
    <translation type="unfinished"></translation></message>
<message><source>Inhomogeneous K</source>
    <translation type="unfinished"></translation></message>
<message><source>Ripley,Kinhom,Baddeley,trend,gradient,heterogeneous,intensity,cluster</source>
    <translation type="unfinished"></translation></message>
<message><source>Once a trend in density is allowed for, are the points still clustered or regular?</source>
    <translation type="unfinished"></translation></message>
<message><source>Each pair is weighted by the inverse of the intensity at its two points, and the curve reads like Ripley's K. The intensity comes from a raster, from a field, or from the points themselves through a kernel; only its shape matters. A kernel absorbs all structure wider than its bandwidth, so trust only distances below it.</source>
    <translation type="unfinished"></translation></message>
<message><source>Fit an intensity model to make the raster from covariates. If other points show where the type could be, the M function needs no intensity.</source>
    <translation type="unfinished"></translation></message>
<message><source>Intensity raster</source>
    <translation type="unfinished"></translation></message>
<message><source>Or the bandwidth of a kernel intensity</source>
    <translation type="unfinished"></translation></message>
<message><source>Intensity field</source>
    <translation type="unfinished"></translation></message>
<message><source>The covariance of K at these distances is singular. Remove distances that are nearly equal, or that come close to the window's diameter.</source>
    <translation type="unfinished"></translation></message>
<message><source>With fewer than 30 points the chi-square law is only a rough guide: %1. Use the simulated test of Ripley's K.</source>
    <translation type="unfinished"></translation></message>
<message><source>Too few pairs (under 5) are expected at the first distance, so the test rejects too often: %1. Start at a larger distance.</source>
    <translation type="unfinished"></translation></message>
<message><source>Analytical test of K</source>
    <translation type="unfinished"></translation></message>
<message><source>Test of each curve</source>
    <translation type="unfinished"></translation></message>
<message><source>analytical test, T² = %1 on %2 degrees of freedom, %3</source>
    <translation type="unfinished"></translation></message>
<message><source>Standardised K (z)</source>
    <translation type="unfinished"></translation></message>
<message><source>Pointwise bounds (%1)</source>
    <translation type="unfinished"></translation></message>
<message><source>Benchmark</source>
    <translation type="unfinished"></translation></message>
<message><source>Observed</source>
    <translation type="unfinished"></translation></message>
<message><source>The gap between K and its expectation, in standard deviations. The p-value is that of all the distances together; the bounds only show where the departure lies.</source>
    <translation type="unfinished"></translation></message>
<message><source>distances</source>
    <translation type="unfinished"></translation></message>
<message><source>K does not vary at distance 0, so its covariance is singular. Start at a distance above 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>Ripley,cluster,randomness,CSR,Poisson,Marcon,Lang,Traissac,chi-square,p-value</source>
    <translation type="unfinished"></translation></message>
<message><source>Do the points depart from complete spatial randomness? The p-value comes at once, with no simulation, in a window of any shape.</source>
    <translation type="unfinished"></translation></message>
<message><source>K is compared with its exact mean and covariance under randomness, at all the distances together. A small p-value rejects randomness; a positive z means clustering at that distance, and a negative one regularity. The test needs 30 points or more, and works best with about ten distances.</source>
    <translation type="unfinished"></translation></message>
<message><source>With few points, with another null model, or for a curve with envelopes, use Ripley's K and L.</source>
    <translation type="unfinished"></translation></message>
<message><source>Curves</source>
    <translation type="unfinished"></translation></message>
<message><source>Test statistic</source>
    <translation type="unfinished"></translation></message>
<message><source>Degrees of freedom</source>
    <translation type="unfinished"></translation></message>
<message><source>Kd is tested by shuffling types, and no TYPE_FIELD was given, so no test was made.</source>
    <translation type="unfinished"></translation></message>
<message><source>Cumulative Kd(r)</source>
    <translation type="unfinished"></translation></message>
<message><source>localised</source>
    <translation type="unfinished"></translation></message>
<message><source>dispersed</source>
    <translation type="unfinished"></translation></message>
<message><source>co-localised</source>
    <translation type="unfinished"></translation></message>
<message><source>co-dispersed</source>
    <translation type="unfinished"></translation></message>
<message><source>Kd function</source>
    <translation type="unfinished"></translation></message>
<message><source>Duranton,Overman,agglomeration,localisation,localization,industry,sector,firms,K-density,cluster</source>
    <translation type="unfinished"></translation></message>
<message><source>Is a sector localised, at what distances, and which sectors are the most so?</source>
    <translation type="unfinished"></translation></message>
<message><source>Kd is the density of the distances between the points of a type. It has no fixed benchmark: read it against the envelope, which shows the same number of points placed on the locations of all types. Above the global envelope the type is localised. With every type at once, the table of tests ranks them by their excess. Since Kd is a density, a surplus at short distances forces a deficit at long ones.</source>
    <translation type="unfinished"></translation></message>
<message><source>The M function and the m function give a ratio that can be read by itself and compared between types.</source>
    <translation type="unfinished"></translation></message>
<message><source>Cumulative</source>
    <translation type="unfinished"></translation></message>
<message><source>Too few points to choose a bandwidth from. Give a BANDWIDTH.</source>
    <translation type="unfinished"></translation></message>
<message><source>The bandwidth was chosen by likelihood cross-validation.</source>
    <translation type="unfinished"></translation></message>
<message><source>Cross-validation found no best bandwidth, and stopped at an end of its range: the points show no trend, or most share their places. Give a BANDWIDTH.</source>
    <translation type="unfinished"></translation></message>
<message><source>pixels</source>
    <translation type="unfinished"></translation></message>
<message><source>Pixel size</source>
    <translation type="unfinished"></translation></message>
<message><source>The pixels are wider than the bandwidth, so they smooth the surface more than it does. Lower PIXEL_SIZE.</source>
    <translation type="unfinished"></translation></message>
<message><source>Some points lie in parts of the window too narrow for pixels of %1. Lower PIXEL_SIZE.</source>
    <translation type="unfinished"></translation></message>
<message><source>Intensity, bandwidth %1</source>
    <translation type="unfinished"></translation></message>
<message><source>Kernel intensity</source>
    <translation type="unfinished"></translation></message>
<message><source>density,heatmap,heat map,KDE,smoothing,hot spot,hotspot,raster,Diggle</source>
    <translation type="unfinished"></translation></message>
<message><source>How does the density of the points vary over the window?</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster gives points, or weight, per unit of area, and adds up to their total. Each point's Gaussian kernel is kept inside the window, so the edges are not faded. The bandwidth decides what is seen: without one, it is chosen to predict each point best from the others.</source>
    <translation type="unfinished"></translation></message>
<message><source>A peak on this map is no test: use Local K. To explain the density by covariates, use Fit an intensity model.</source>
    <translation type="unfinished"></translation></message>
<message><source>The standard deviation of the Gaussian kernel. Leave it empty for likelihood cross-validation.</source>
    <translation type="unfinished"></translation></message>
<message><source>Local K</source>
    <translation type="unfinished"></translation></message>
<message><source>Getis,Franklin,Ripley,hot spot,hotspot,cluster,map,LISA</source>
    <translation type="unfinished"></translation></message>
<message><source>Which points have more, or fewer, neighbours within a distance than chance would give?</source>
    <translation type="unfinished"></translation></message>
<message><source>Each point gets its own K: red points are crowded and blue ones isolated. Its two-sided p-value holds that point in place and redraws the others. Among many points some p-values are small by chance, so rely on the adjusted one: the points that pass it are drawn larger.</source>
    <translation type="unfinished"></translation></message>
<message><source>Run Ripley's K first, to choose the distance. In uneven space use Local M, and for a smooth map the Kernel intensity.</source>
    <translation type="unfinished"></translation></message>
<message><source>Local M</source>
    <translation type="unfinished"></translation></message>
<message><source>Marcon,Puech,agglomeration,hot spot,hotspot,cluster,map,co-location,location quotient,LISA</source>
    <translation type="unfinished"></translation></message>
<message><source>Around which points is a type more frequent than it is overall?</source>
    <translation type="unfinished"></translation></message>
<message><source>Each point gets the share of the type among its neighbours, over the overall share: red above 1, blue below, and NULL without neighbours. Its two-sided p-value holds that point and shuffles the others. Among many points some p-values are small by chance, so rely on the adjusted one: the points that pass it are drawn larger.</source>
    <translation type="unfinished"></translation></message>
<message><source>Run the M function first, to choose the distance. To compare points with empty space, use Local K.</source>
    <translation type="unfinished"></translation></message>
<message><source>m function (density)</source>
    <translation type="unfinished"></translation></message>
<message><source>Marcon,Puech,Lang,agglomeration,concentration,cluster,co-location,case-control,relative,density</source>
    <translation type="unfinished"></translation></message>
<message><source>At exactly which distances does a type gather more than the points as a whole?</source>
    <translation type="unfinished"></translation></message>
<message><source>m is the share of a type among the neighbours at about distance r, over its share of all the points; 1 is the benchmark. Unlike M it is not cumulative, so a second peak shows the distance between clusters. A narrower bandwidth gives more detail and more noise.</source>
    <translation type="unfinished"></translation></message>
<message><source>Use the M function to measure the concentration up to a distance, and Kd for absolute concentration.</source>
    <translation type="unfinished"></translation></message>
<message><source>M function</source>
    <translation type="unfinished"></translation></message>
<message><source>Marcon,Puech,agglomeration,concentration,cluster,co-location,case-control,relative,location quotient,firms</source>
    <translation type="unfinished"></translation></message>
<message><source>Does a type gather more than the points as a whole, and at what distances? Does it attract another type? Are cases more concentrated than controls?</source>
    <translation type="unfinished"></translation></message>
<message><source>M is the share of a type among the neighbours within r, over its share of all the points. M = 2 means twice the expected share, and 1 is the benchmark. Above the global envelope the type is concentrated, and below it dispersed. M needs no window, and the input must hold all the points, not only the type under study.</source>
    <translation type="unfinished"></translation></message>
<message><source>Use Ripley's K to compare points with empty, even space; the m function to isolate single distances; Kd for absolute concentration; and Local M to map the clusters.</source>
    <translation type="unfinished"></translation></message>
<message><source>neighbours' marks more different than by chance</source>
    <translation type="unfinished"></translation></message>
<message><source>neighbours' marks more alike than by chance</source>
    <translation type="unfinished"></translation></message>
<message><source>neighbours' marks larger than by chance</source>
    <translation type="unfinished"></translation></message>
<message><source>neighbours' marks smaller than by chance</source>
    <translation type="unfinished"></translation></message>
<message><source>permuted marks</source>
    <translation type="unfinished"></translation></message>
<message><source>Mark correlation</source>
    <translation type="unfinished"></translation></message>
<message><source>marks,size,diameter,competition,Kmm,Kcor,variogram,autocorrelation,Ripley</source>
    <translation type="unfinished"></translation></message>
<message><source>Does a number carried by the points, such as a tree's diameter, depend on how near they are to each other?</source>
    <translation type="unfinished"></translation></message>
<message><source>Kmm and the mark correlation fall below their envelopes when close neighbours are small, as under competition. Kcor is above its envelope, and the variogram below, when neighbours are alike. The test permutes the marks over the same places, so read the curve against the envelope: the benchmark of Kmm also supposes random places.</source>
    <translation type="unfinished"></translation></message>
<message><source>For categories rather than numbers, use the M function or Ripley's K between types. For values of zones, use Spatial autocorrelation.</source>
    <translation type="unfinished"></translation></message>
<message><source>Mark field</source>
    <translation type="unfinished"></translation></message>
<message><source>Mark variogram</source>
    <translation type="unfinished"></translation></message>
<message><source>Edge correction</source>
    <translation type="unfinished"></translation></message>
<message><source>Nearest-neighbour functions G, F and J</source>
    <translation type="unfinished"></translation></message>
<message><source>nearest neighbour,nearest neighbor,empty space,gaps,spacing,cluster,Diggle</source>
    <translation type="unfinished"></translation></message>
<message><source>How close is each point's nearest neighbour, and how large are the gaps between the points?</source>
    <translation type="unfinished"></translation></message>
<message><source>G is the share of points whose nearest neighbour is within r, and F the same share among all the places of the window. J is (1 − G) / (1 − F). Clustering raises G, and lowers F and J.</source>
    <translation type="unfinished"></translation></message>
<message><source>These functions see only the shortest distances. Use Ripley's K for larger ones, and Clark-Evans for a single number.</source>
    <translation type="unfinished"></translation></message>
<message><source>Border</source>
    <translation type="unfinished"></translation></message>
<message><source>None</source>
    <translation type="unfinished"></translation></message>
<message><source>Pair correlation and O-ring</source>
    <translation type="unfinished"></translation></message>
<message><source>g function,pcf,O-ring,Wiegand,Ripley,cluster,radial distribution,neighbourhood density</source>
    <translation type="unfinished"></translation></message>
<message><source>At exactly which distances are the points clustered or regular?</source>
    <translation type="unfinished"></translation></message>
<message><source>g is the density of neighbours at distance r, over what random points would have; 1 is the benchmark. It is not cumulative: where it falls back to 1 is the size of the clusters. The O-ring statistic is that density itself, in points per unit of area. Values at distances under the bandwidth are biased.</source>
    <translation type="unfinished"></translation></message>
<message><source>Ripley's K needs no bandwidth and is steadier with few points. If density follows a trend, choose g in Inhomogeneous K.</source>
    <translation type="unfinished"></translation></message>
<message><source>O-ring</source>
    <translation type="unfinished"></translation></message>
<message><source>quadrats</source>
    <translation type="unfinished"></translation></message>
<message><source>Quadrats</source>
    <translation type="unfinished"></translation></message>
<message><source>Grid of Greig-Smith's blocks</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 columns by %2 rows</source>
    <translation type="unfinished"></translation></message>
<message><source>Greig-Smith's blocks</source>
    <translation type="unfinished"></translation></message>
<message><source>Cells in a block (log₂)</source>
    <translation type="unfinished"></translation></message>
<message><source>Variance ratio</source>
    <translation type="unfinished"></translation></message>
<message><source>The test needs at least two quadrats in the window. Raise COLUMNS or ROWS.</source>
    <translation type="unfinished"></translation></message>
<message><source>Expected counts are too small for the chi-square law, so the p-value is the simulated one.</source>
    <translation type="unfinished"></translation></message>
<message><source>Expected counts are too small for the chi-square law, so the p-value is unreliable. Ask for SIMULATIONS, or for fewer quadrats.</source>
    <translation type="unfinished"></translation></message>
<message><source>χ² = %1 on %2 degrees of freedom, %3</source>
    <translation type="unfinished"></translation></message>
<message><source>clustered at the scale of the quadrats</source>
    <translation type="unfinished"></translation></message>
<message><source>regular at the scale of the quadrats</source>
    <translation type="unfinished"></translation></message>
<message><source>A peak of Greig-Smith's ratio marks the size of the clusters, in cells.</source>
    <translation type="unfinished"></translation></message>
<message><source>Quadrat test</source>
    <translation type="unfinished"></translation></message>
<message><source>quadrat,chi-square,dispersion,variance to mean,Greig-Smith,grid,cluster,homogeneity</source>
    <translation type="unfinished"></translation></message>
<message><source>Do the counts in the cells of a grid vary more, or less, than those of random points?</source>
    <translation type="unfinished"></translation></message>
<message><source>Each cell is clipped to the window, and expects points in proportion to its area. The test is two-sided, and simulated when expected counts are small. A cluster size above 0 means clustering, or a trend; red cells hold too many points. Greig-Smith's table repeats the comparison for ever larger blocks.</source>
    <translation type="unfinished"></translation></message>
<message><source>The answer depends on the grid. Ripley's K looks at every distance, and has more power.</source>
    <translation type="unfinished"></translation></message>
<message><source>Columns</source>
    <translation type="unfinished"></translation></message>
<message><source>Leave both empty for about ten points in each quadrat.</source>
    <translation type="unfinished"></translation></message>
<message><source>Rows</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulated p-value</source>
    <translation type="unfinished"></translation></message>
<message><source>Cluster size</source>
    <translation type="unfinished"></translation></message>
<message><source>Ripley's K and L</source>
    <translation type="unfinished"></translation></message>
<message><source>Ripley,Besag,cluster,clustering,aggregation,regular,dispersion,point pattern,envelope,cross K,multi-distance</source>
    <translation type="unfinished"></translation></message>
<message><source>Are the points clustered or regular, at what distances, and is it significant? Do two types attract or repel each other?</source>
    <translation type="unfinished"></translation></message>
<message><source>K counts the neighbours within each distance r, against the same number of points spread at random over the window. Above the global envelope the points are clustered, and below it they are regular. K is cumulative, so a departure carries over to larger distances.</source>
    <translation type="unfinished"></translation></message>
<message><source>K takes the window to be equally suitable everywhere. If density follows a trend, use Inhomogeneous K; if space is uneven, as for firms or cases, use the M function. The pair correlation isolates single distances, and the analytical test of K needs no simulation.</source>
    <translation type="unfinished"></translation></message>
<message><source>WEIGHT_FIELD is a field of PARENTS, which was not given.</source>
    <translation type="unfinished"></translation></message>
<message><source>points to draw in and around the window</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulate clusters</source>
    <translation type="unfinished"></translation></message>
<message><source>Thomas,Matérn,Matern,Neyman-Scott,shot noise,dispersal,cluster,simulation</source>
    <translation type="unfinished"></translation></message>
<message><source>What do points look like when they are the offspring of scattered parents?</source>
    <translation type="unfinished"></translation></message>
<message><source>Each parent has a Poisson number of offspring, spread around it as a Gaussian (Thomas) or evenly in a disc (Matérn). Parents are also drawn around the window, so that its edges are not thinned. With a layer of parents, parent is the row number there, and a weight multiplies that parent's mean number of offspring.</source>
    <translation type="unfinished"></translation></message>
<message><source>To find the parameters that suit your own points, use Fit a cluster model.</source>
    <translation type="unfinished"></translation></message>
<message><source>Per unit of area. Leave it empty for about 20 parents in the window.</source>
    <translation type="unfinished"></translation></message>
<message><source>Or a layer of parents</source>
    <translation type="unfinished"></translation></message>
<message><source>Weight field</source>
    <translation type="unfinished"></translation></message>
<message><source>The standard deviation of the Gaussian, or the radius of the disc.</source>
    <translation type="unfinished"></translation></message>
<message><source>RADII must be above 0, and rising.</source>
    <translation type="unfinished"></translation></message>
<message><source>RADII lists %1 values and INTERACTIONS %2. Give one interaction for each radius, with a point as the decimal mark.</source>
    <translation type="unfinished"></translation></message>
<message><source>Range of the interaction</source>
    <translation type="unfinished"></translation></message>
<message><source>Matérn's models have one hard core. Give one value in RADII, and leave INTERACTIONS empty.</source>
    <translation type="unfinished"></translation></message>
<message><source>In Matérn's models COUNT is the number of points before thinning, so fewer are left. For an exact number, choose Strauss with an interaction of 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>Iterations</source>
    <translation type="unfinished"></translation></message>
<message><source>With under 20 iterations for each point, the pattern may not have settled. Raise ITERATIONS.</source>
    <translation type="unfinished"></translation></message>
<message><source>An interaction above 1 would draw points without end. Give a COUNT in place of the INTENSITY.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 points with a hard core of %2 cannot fit in this window, which has room for %3 at the very most. Lower COUNT or the radius.</source>
    <translation type="unfinished"></translation></message>
<message><source>After %1 iterations the points still do not fit around their hard core. Lower COUNT or the radius, or raise ITERATIONS.</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulate interacting points</source>
    <translation type="unfinished"></translation></message>
<message><source>Strauss,Gibbs,hard core,Matérn,Matern,inhibition,repulsion,regular,Metropolis,simulation</source>
    <translation type="unfinished"></translation></message>
<message><source>What do points look like when they keep apart, or favour certain distances?</source>
    <translation type="unfinished"></translation></message>
<message><source>In the Strauss model, each pair within a radius multiplies the likelihood of the pattern by that radius's interaction: 0 forbids it, under 1 repels, and above 1, with a fixed number of points, attracts. Matérn I removes both points of every close pair, and Matérn II the later one.</source>
    <translation type="unfinished"></translation></message>
<message><source>For loose clusters, Simulate clusters is faster and easier to tune.</source>
    <translation type="unfinished"></translation></message>
<message><source>That of the points before they interact. Fewer are left.</source>
    <translation type="unfinished"></translation></message>
<message><source>Radii</source>
    <translation type="unfinished"></translation></message>
<message><source>One distance, or several rising ones such as 2,5.</source>
    <translation type="unfinished"></translation></message>
<message><source>Interactions</source>
    <translation type="unfinished"></translation></message>
<message><source>One for each radius, such as 0,0.5. Leave it empty for a hard core.</source>
    <translation type="unfinished"></translation></message>
<message><source>Leave it empty for 200 for each point, and at least 200,000.</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulate random points</source>
    <translation type="unfinished"></translation></message>
<message><source>Poisson,CSR,binomial,random points,inhomogeneous,simulation,raster</source>
    <translation type="unfinished"></translation></message>
<message><source>What do points look like when they are placed independently, evenly or following a raster?</source>
    <translation type="unfinished"></translation></message>
<message><source>With a number of points you get exactly that many. With an intensity the number is itself random. A raster gives points per unit of area, or with a number of points only the shape of the density.</source>
    <translation type="unfinished"></translation></message>
<message><source>For points that attract or avoid each other, use Simulate clusters or Simulate interacting points.</source>
    <translation type="unfinished"></translation></message>
<message><source>The mean number of points per square metre, or per square unit of the CRS.</source>
    <translation type="unfinished"></translation></message>
<message><source>Local Moran: %1</source>
    <translation type="unfinished"></translation></message>
<message><source>High among high</source>
    <translation type="unfinished"></translation></message>
<message><source>Low among low</source>
    <translation type="unfinished"></translation></message>
<message><source>High among low</source>
    <translation type="unfinished"></translation></message>
<message><source>Low among high</source>
    <translation type="unfinished"></translation></message>
<message><source>Not significant</source>
    <translation type="unfinished"></translation></message>
<message><source>No neighbour or no value</source>
    <translation type="unfinished"></translation></message>
<message><source>Correlogram</source>
    <translation type="unfinished"></translation></message>
<message><source>Moran's I</source>
    <translation type="unfinished"></translation></message>
<message><source>Zones</source>
    <translation type="unfinished"></translation></message>
<message><source>Moran scatter plot</source>
    <translation type="unfinished"></translation></message>
<message><source>Standardised value</source>
    <translation type="unfinished"></translation></message>
<message><source>Neighbours' values</source>
    <translation type="unfinished"></translation></message>
<message><source>Moran's I = %1, z = %2, %3; Geary's c = %4</source>
    <translation type="unfinished"></translation></message>
<message><source>neighbours have similar values</source>
    <translation type="unfinished"></translation></message>
<message><source>neighbours have contrasting values</source>
    <translation type="unfinished"></translation></message>
<message><source>Joins between two high values: %1. Between two low values: %2. Between a high and a low one: %3.</source>
    <translation type="unfinished"></translation></message>
<message><source>The line through the scatter plot rises when neighbours are alike. Where the correlogram falls into its bounds is the distance beyond which they no longer are.</source>
    <translation type="unfinished"></translation></message>
<message><source>Spatial autocorrelation</source>
    <translation type="unfinished"></translation></message>
<message><source>Moran,Geary,LISA,Anselin,join count,correlogram,hot spot,hotspot,cluster,contiguity</source>
    <translation type="unfinished"></translation></message>
<message><source>Do neighbouring zones have similar values, where, and up to what distance?</source>
    <translation type="unfinished"></translation></message>
<message><source>Moran's I is above 0, and Geary's c under 1, when neighbours are alike. If an index by zone is autocorrelated, its structure spills over the borders and the zoning is too fine. The map shows the zones whose own two-sided p-value is significant; some are by chance, which p_adjusted allows for.</source>
    <translation type="unfinished"></translation></message>
<message><source>For values carried by points, Mark correlation follows distance more finely.</source>
    <translation type="unfinished"></translation></message>
<message><source>Zones or points</source>
    <translation type="unfinished"></translation></message>
<message><source>Value field</source>
    <translation type="unfinished"></translation></message>
<message><source>Numbers, or two labels such as yes and no.</source>
    <translation type="unfinished"></translation></message>
<message><source>Local Moran</source>
    <translation type="unfinished"></translation></message>
<message><source>z of Moran's I</source>
    <translation type="unfinished"></translation></message>
<message><source>Geary's c</source>
    <translation type="unfinished"></translation></message>
<message><source>Joins between two high values</source>
    <translation type="unfinished"></translation></message>
<message><source>Joins between two low values</source>
    <translation type="unfinished"></translation></message>
<message><source>Joins between a high and a low value</source>
    <translation type="unfinished"></translation></message>
<message><source>Null model</source>
    <translation type="unfinished"></translation></message>
<message><source>Distance</source>
    <translation type="unfinished"></translation></message>
<message><source>The radius of each point's neighbourhood. A good choice is the peak of the curve of K or M.</source>
    <translation type="unfinished"></translation></message>
<message><source>Points with their values</source>
    <translation type="unfinished"></translation></message>
<message><source>Each point gets one value, so NEIGHBOR_TYPE must be one type, and not *.</source>
    <translation type="unfinished"></translation></message>
<message><source>Local %1 at %2</source>
    <translation type="unfinished"></translation></message>
<message><source>Points that depart from the null model at the %1 level: %2 of %3, or %4 after adjusting for false discoveries. These last are drawn larger.</source>
    <translation type="unfinished"></translation></message>
<message><source>With %1 simulations no p-value can be under %2. More simulations let small clusters survive the adjustment.</source>
    <translation type="unfinished"></translation></message>
<message><source>random positions</source>
    <translation type="unfinished"></translation></message>
<message><source>random labelling</source>
    <translation type="unfinished"></translation></message>
<message><source>random shift</source>
    <translation type="unfinished"></translation></message>
<message><source>random sites</source>
    <translation type="unfinished"></translation></message>
<message><source>random location</source>
    <translation type="unfinished"></translation></message>
<message><source>population independence</source>
    <translation type="unfinished"></translation></message>
<message><source>The null model of %1 holds the reference type in place, so it tests the link between two types. Give a NEIGHBOR_TYPE that differs from the reference type, or choose another null model.</source>
    <translation type="unfinished"></translation></message>
<message><source>Curves of a type around itself, which %1 cannot test, were left out: %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>The null model of random sites needs a SITES layer: the places where a point could have been recorded.</source>
    <translation type="unfinished"></translation></message>
<message><source>Sites left out because they lie outside the window: %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>The window holds %1 sites, too few for %2 points. SITES must list every place that was surveyed, empty ones too.</source>
    <translation type="unfinished"></translation></message>
<message><source>Points that are not at any of the SITES, where the null model could not have put them: %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>Sites</source>
    <translation type="unfinished"></translation></message>
<message><source>%1, each taking any number of points (counts)</source>
    <translation type="unfinished"></translation></message>
<message><source>%1, each taking at most one point of a type (presences)</source>
    <translation type="unfinished"></translation></message>
<message><source>Random positions spreads the points evenly over the window. Random labelling keeps the places and shuffles the types. Random shift slides one type against another, in a rectangle.</source>
    <translation type="unfinished"></translation></message>
<message><source>Random location shuffles types and weights together over the places. Random labelling shuffles the types alone. Population independence holds the reference points and shuffles the others.</source>
    <translation type="unfinished"></translation></message>
<message><source>Sites, for the null model of random sites</source>
    <translation type="unfinished"></translation></message>
<message><source>For counts or presences recorded on a grid: every place that was surveyed, empty ones too.</source>
    <translation type="unfinished"></translation></message>
<message><source>Points that a site can take</source>
    <translation type="unfinished"></translation></message>
<message><source>As in the data</source>
    <translation type="unfinished"></translation></message>
<message><source>At most one (presences)</source>
    <translation type="unfinished"></translation></message>
<message><source>Any number (counts)</source>
    <translation type="unfinished"></translation></message>
<message><source>SITES was ignored: it serves only the null model of random sites.</source>
    <translation type="unfinished"></translation></message>
<message><source>The null model of %1 shuffles the types, and these points have only one. Give a TYPE_FIELD with several types, or set SIMULATIONS to 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>Random shift wraps the points around a rectangle, and this window is not one along the axes. Choose another null model.</source>
    <translation type="unfinished"></translation></message>
<message><source>Points at the same place as another (duplicates): %1. They are kept, but random positions never coincide, so they count as clustering at short distances.</source>
    <translation type="unfinished"></translation></message>
<message><source>attraction</source>
    <translation type="unfinished"></translation></message>
<message><source>repulsion</source>
    <translation type="unfinished"></translation></message>
<message><source>more concentrated than the points as a whole</source>
    <translation type="unfinished"></translation></message>
<message><source>more dispersed than the points as a whole</source>
    <translation type="unfinished"></translation></message>
<message><source>clustered</source>
    <translation type="unfinished"></translation></message>
<message><source>regular</source>
    <translation type="unfinished"></translation></message>
<message><source>There is no window to draw in. Give a WINDOW or an EXTENT.</source>
    <translation type="unfinished"></translation></message>
<message><source>Number of points</source>
    <translation type="unfinished"></translation></message>
<message><source>Or their intensity, per unit of area</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulated points</source>
    <translation type="unfinished"></translation></message>
<message><source>simulated points</source>
    <translation type="unfinished"></translation></message>
<message><source>Neither COUNT nor INTENSITY was given, so COUNT is %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>Compare cases with controls</source>
    <translation type="unfinished"></translation></message>
<message><source>The reference type is the cases. The controls are the neighbour type, or all the other points if that is empty.</source>
    <translation type="unfinished"></translation></message>
<message><source>This function compares a type with the other points, and these points have only one type. Give a TYPE_FIELD with several, or use Ripley's K.</source>
    <translation type="unfinished"></translation></message>
<message><source>Every weight in “%1” is 0. Choose another WEIGHT_FIELD.</source>
    <translation type="unfinished"></translation></message>
<message><source>Design</source>
    <translation type="unfinished"></translation></message>
<message><source>cases against controls</source>
    <translation type="unfinished"></translation></message>
<message><source>With only two types, the curve between them mirrors that of the reference type around itself. Testing their interaction needs a third type.</source>
    <translation type="unfinished"></translation></message>
<message><source>The standard deviation of the Gaussian kernel. Leave it empty for Silverman's rule, applied anew to each curve and each simulation.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 needs a value above 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>cases more concentrated than controls</source>
    <translation type="unfinished"></translation></message>
<message><source>cases more dispersed than controls</source>
    <translation type="unfinished"></translation></message>
<message><source>For functions of rings: the half-width of their kernel. Leave it empty for 0.15 over the square root of the neighbours' density.</source>
    <translation type="unfinished"></translation></message>
<message><source>Translation</source>
    <translation type="unfinished"></translation></message>
<message><source>Toroidal (rectangles)</source>
    <translation type="unfinished"></translation></message>
<message><source>Global</source>
    <translation type="unfinished"></translation></message>
<message><source>Makes up for the neighbours that lie outside the window. Ripley's and Besag's are exact in any polygon; Besag's stays valid at any distance.</source>
    <translation type="unfinished"></translation></message>
<message><source>The toroidal correction wraps distances around a rectangle, and this window is not one along the axes. Choose Ripley's correction.</source>
    <translation type="unfinished"></translation></message>
<message><source>The correction “%1” weighs whole discs, so it cannot apply to a function of rings. Choose Ripley's or the translation correction.</source>
    <translation type="unfinished"></translation></message>
<message><source>Beyond about %1, this window cannot show every pair of points, and the correction “%2” falls short. Shorten the distances, or judge the curve by its envelope alone.</source>
    <translation type="unfinished"></translation></message>
<message><source>Canceled. Nothing was written.</source>
    <translation type="unfinished"></translation></message>
<message><source>There is not enough memory. Ask for fewer simulations, distances or types, or split the run into jobs.</source>
    <translation type="unfinished"></translation></message>
<message><source>The run failed: %1</source>
    <translation type="unfinished"></translation></message>
<message><source>The run failed for an unknown reason.</source>
    <translation type="unfinished"></translation></message>
<message><source>Are the points clustered?</source>
    <translation type="unfinished"></translation></message>
<message><source>Does a type gather more than the others?</source>
    <translation type="unfinished"></translation></message>
<message><source>Where are the clusters?</source>
    <translation type="unfinished"></translation></message>
<message><source>How do the zones differ?</source>
    <translation type="unfinished"></translation></message>
<message><source>What could make this pattern?</source>
    <translation type="unfinished"></translation></message>
<message><source>&lt;b&gt;Reading the result.&lt;/b&gt; %1</source>
    <translation type="unfinished"></translation></message>
<message><source>&lt;b&gt;When another tool fits better.&lt;/b&gt; %1</source>
    <translation type="unfinished"></translation></message>
<message><source>Its folder does not exist.</source>
    <translation type="unfinished"></translation></message>
<message><source>It is also an input of this run.</source>
    <translation type="unfinished"></translation></message>
<message><source>Could not write “%1”. %2</source>
    <translation type="unfinished"></translation></message>
<message><source>Check the permissions and the free space, or choose another file.</source>
    <translation type="unfinished"></translation></message>
<message><source>A figure's name must end in .svg, .png or .pdf.</source>
    <translation type="unfinished"></translation></message>
<message><source>Two outputs have this name. Give each its own file.</source>
    <translation type="unfinished"></translation></message>
<message><source>Too many %1: %2, where the limit is %3. Ask for fewer.</source>
    <translation type="unfinished"></translation></message>
<message><source>Give only one of %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” (%2)</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 must be true or false, not “%2”.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 is out of range: %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 must be a whole number, and its limit is %2; %3 was given.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1: %2</source>
    <translation type="unfinished"></translation></message>
<message><source>The layer “%1” given for %2 could not be opened. Check its path and its format.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1: “%2” is not a known CRS. Give a code such as EPSG:2154.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1”</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 and %2 more</source>
    <translation type="unfinished"></translation></message>
<message><source>The layer “%1” has no points, and no single pair of fields named like x and y. Set X_FIELD and Y_FIELD to two of %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>For a table without geometry. Fields with usual names (x and y, lon and lat, easting and northing) are found unaided.</source>
    <translation type="unfinished"></translation></message>
<message><source>X field</source>
    <translation type="unfinished"></translation></message>
<message><source>Y field</source>
    <translation type="unfinished"></translation></message>
<message><source>CRS of an input that has none</source>
    <translation type="unfinished"></translation></message>
<message><source>X_FIELD and Y_FIELD name the same field. Give one for each axis.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”: coordinates are read from “%2” and “%3”.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”, row %2, holds a line or a polygon, where points are needed. Run Centroids on it first.</source>
    <translation type="unfinished"></translation></message>
<message><source>INPUT_CRS was ignored: the layer “%1” has its own CRS.</source>
    <translation type="unfinished"></translation></message>
<message><source>X_FIELD names a latitude. Give the longitude as X_FIELD, and the latitude as Y_FIELD.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”: the coordinate fields were taken to be in %2. Set INPUT_CRS if they are not.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1” claims longitude and latitude, but has coordinates beyond 180 or 90. They were taken as planar.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 needs a TYPE_FIELD, the field that holds each point's type.</source>
    <translation type="unfinished"></translation></message>
<message><source>Too few points: the layer “%1” has %2 to analyse, and at least %3 are needed.</source>
    <translation type="unfinished"></translation></message>
<message><source>Too few points of type %1 in “%2” to make a pair. Choose another type.</source>
    <translation type="unfinished"></translation></message>
<message><source>Curves left NULL because a type has too few points: %1 (%2).</source>
    <translation type="unfinished"></translation></message>
<message><source>Keep labels apart that differ only in case</source>
    <translation type="unfinished"></translation></message>
<message><source>Type field</source>
    <translation type="unfinished"></translation></message>
<message><source>Species, sector, or case and control.</source>
    <translation type="unfinished"></translation></message>
<message><source>Type of the cases</source>
    <translation type="unfinished"></translation></message>
<message><source>Reference type</source>
    <translation type="unfinished"></translation></message>
<message><source>The type to analyse. Leave it empty for every type.</source>
    <translation type="unfinished"></translation></message>
<message><source>Type of the controls</source>
    <translation type="unfinished"></translation></message>
<message><source>Neighbour type</source>
    <translation type="unfinished"></translation></message>
<message><source>Leave it empty for all the other points.</source>
    <translation type="unfinished"></translation></message>
<message><source>The type counted around the reference type. Leave it empty for the reference type itself, or write * for every type.</source>
    <translation type="unfinished"></translation></message>
<message><source>curves</source>
    <translation type="unfinished"></translation></message>
<message><source>Cases and controls are the same type. Give another NEIGHBOR_TYPE, or leave it empty for all the other points.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 (%2 points)</source>
    <translation type="unfinished"></translation></message>
<message><source>This tool gives one result, so all types were pooled. Set REFERENCE_TYPE to analyse one of them.</source>
    <translation type="unfinished"></translation></message>
<message><source>Largest distance</source>
    <translation type="unfinished"></translation></message>
<message><source>Leave it empty for a distance that suits the extent of the data. The log states it.</source>
    <translation type="unfinished"></translation></message>
<message><source>Number of equal steps</source>
    <translation type="unfinished"></translation></message>
<message><source>List of distances, in place of equal steps</source>
    <translation type="unfinished"></translation></message>
<message><source>Such as 5,10,20 or 10:150:10 (from:to:step). With semicolons between the items, a comma is a decimal mark.</source>
    <translation type="unfinished"></translation></message>
<message><source>Bandwidth</source>
    <translation type="unfinished"></translation></message>
<message><source>Bandwidth that was used</source>
    <translation type="unfinished"></translation></message>
<message><source>from %1 to %2</source>
    <translation type="unfinished"></translation></message>
<message><source>%1: “%2” is not a number. Write a list such as 5,10,20 or 10:150:10.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1: “%2” is negative.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1: “%2” is not a range. Write from:to:step, rising, with a step above 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 asks for more than the limit of %2 distances. Take a larger step.</source>
    <translation type="unfinished"></translation></message>
<message><source>MAX_DISTANCE was ignored, since DISTANCES lists the distances.</source>
    <translation type="unfinished"></translation></message>
<message><source>No largest distance was given: the default for these data is %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>Repeated distances, kept once: %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>Distances</source>
    <translation type="unfinished"></translation></message>
<message><source>%1, from %2 to %3</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” could not be read as a table. It needs a line of column names, then a line for each row.</source>
    <translation type="unfinished"></translation></message>
<message><source>The layer “%1” has no field “%2”, given for %3. Choose among %4.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 names the field “%2” twice. Give it once.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”, field “%2”, row %3: “%4” %5</source>
    <translation type="unfinished"></translation></message>
<message><source>Field “%1”: spellings merged with a label that differs only in case: %2 (%3). Set CASE_SENSITIVE to keep them apart.</source>
    <translation type="unfinished"></translation></message>
<message><source>Field “%1”: “%2” was taken as a label like any other. If it is not one, empty these cells.</source>
    <translation type="unfinished"></translation></message>
<message><source>The field “%1” has no type “%2”, given for %3. The closest are %4.</source>
    <translation type="unfinished"></translation></message>
<message><source>differs from the group “%1” that an earlier row gave to the same zone or type. Each belongs to one group: give distinct ones distinct names.</source>
    <translation type="unfinished"></translation></message>
<message><source>Field “%1”: members with an empty group, which form a group of their own: %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>Field “%1”: its %2 labels make %3 groups, because some appear under several groups of the next level. Check that the fields are listed finest first.</source>
    <translation type="unfinished"></translation></message>
<message><source>is not a number. Correct it, or empty the cell to leave the row out.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”, field “%2”: “%3” was read as %4, since other cells have the other decimal mark.</source>
    <translation type="unfinished"></translation></message>
<message><source>leaves it unclear whether a comma or a dot marks decimals or thousands. Write the numbers without thousands separators, and with a decimal point.</source>
    <translation type="unfinished"></translation></message>
<message><source>is too large. If it stands for a missing value, empty the cell.</source>
    <translation type="unfinished"></translation></message>
<message><source>is negative. If it stands for a missing value, empty the cell.</source>
    <translation type="unfinished"></translation></message>
<message><source>must be above 0. Correct it, or empty the cell to leave the row out.</source>
    <translation type="unfinished"></translation></message>
<message><source>The field “%1” has the same value everywhere. Choose another.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”: rows left out %2: %3, starting with row %4.</source>
    <translation type="unfinished"></translation></message>
<message><source>There is no way to transform from %1 to %2. Check the layers' CRSs.</source>
    <translation type="unfinished"></translation></message>
<message><source>Some coordinates cannot be transformed from %1. Check that this is their CRS.</source>
    <translation type="unfinished"></translation></message>
<message><source>Unit of distance</source>
    <translation type="unfinished"></translation></message>
<message><source>that of the coordinates, which have no CRS and are taken as planar</source>
    <translation type="unfinished"></translation></message>
<message><source>%1, in %2</source>
    <translation type="unfinished"></translation></message>
<message><source>map units</source>
    <translation type="unfinished"></translation></message>
<message><source>metres, in a local equal-area projection (%1), because %2 distorts distances here</source>
    <translation type="unfinished"></translation></message>
<message><source>The data cover so much of the globe that distances are still distorted by up to %1%. Analyse smaller regions.</source>
    <translation type="unfinished"></translation></message>
<message><source>x %1 to %2, y %3 to %4</source>
    <translation type="unfinished"></translation></message>
<message><source>points</source>
    <translation type="unfinished"></translation></message>
<message><source>for lack of coordinates</source>
    <translation type="unfinished"></translation></message>
<message><source>for lack of a value in “%1”</source>
    <translation type="unfinished"></translation></message>
<message><source>Too few points: the layer “%1” has no usable row. Check its fields, its filter and its selection.</source>
    <translation type="unfinished"></translation></message>
<message><source>The field “%1” of the layer “%2” is empty. Choose another TYPE_FIELD.</source>
    <translation type="unfinished"></translation></message>
<message><source>Points with an empty type in “%1”: %2. They count as background, and have no curve of their own.</source>
    <translation type="unfinished"></translation></message>
<message><source>The points have no CRS, and were taken to be in that of the window, %1. Set INPUT_CRS if they are not.</source>
    <translation type="unfinished"></translation></message>
<message><source>No point of “%1” lies in the window. The points cover %2; the window covers %3. Check that they are of the same place, and their CRSs.</source>
    <translation type="unfinished"></translation></message>
<message><source>Left out %1 of the %2 points, which lie outside the window.</source>
    <translation type="unfinished"></translation></message>
<message><source>Points</source>
    <translation type="unfinished"></translation></message>
<message><source>A point layer, or a table with coordinates.</source>
    <translation type="unfinished"></translation></message>
<message><source>The size of one individual, such as its basal area or its number of employees.</source>
    <translation type="unfinished"></translation></message>
<message><source>(all others)</source>
    <translation type="unfinished"></translation></message>
<message><source>for lack of coordinates or of a weight</source>
    <translation type="unfinished"></translation></message>
<message><source>The layer “%1” has no geometry, where polygons are needed.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”, row %2, holds a point or a line, where polygons are needed. For an outline, run Lines to polygons first.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”: invalid polygons repaired: %2. Check them with Check validity.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”: features with an empty geometry, which hold no point: %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” has no data in the window. It covers %2; the window covers %3. Check that they are of the same place, and their CRSs.</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” has no pixels of its own. Save it as a GeoTIFF first.</source>
    <translation type="unfinished"></translation></message>
<message><source>The layer “%1” could not be read: %2</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” is in another CRS, and was resampled on cells of side %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” has %2 bands, of which the first was used.</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” has no data on %2 pixels that straddle the boundary. They took the mean of their neighbours.</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” has no data on %2% of the window, which is taken to hold no point.</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” holds %2, which cannot be an intensity. If it stands for a missing value, set it as the raster's no-data value.</source>
    <translation type="unfinished"></translation></message>
<message><source>The raster “%1” is 0 all over the window.</source>
    <translation type="unfinished"></translation></message>
<message><source>Points on no-data in the raster “%1”: %2, starting at (%3, %4). Fill the raster there, or cut those parts out of the window.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 to %2</source>
    <translation type="unfinished"></translation></message>
<message><source>belongs to no observed curve of this table. The table mixes different runs.</source>
    <translation type="unfinished"></translation></message>
<message><source>is empty. The table may have been cut short: run its job again.</source>
    <translation type="unfinished"></translation></message>
<message><source>is not a whole number within the limit of %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>is the format of a later release. Update Semis.</source>
    <translation type="unfinished"></translation></message>
<message><source>Value</source>
    <translation type="unfinished"></translation></message>
<message><source>above the envelope</source>
    <translation type="unfinished"></translation></message>
<message><source>below the envelope</source>
    <translation type="unfinished"></translation></message>
<message><source>The table “%1” has no observed curve, which is simulation 0.</source>
    <translation type="unfinished"></translation></message>
<message><source>The curves of the table “%1” do not share their distances. The table may have been cut short: run its job again.</source>
    <translation type="unfinished"></translation></message>
<message><source>The tables “%1” and “%2” come from different runs. The jobs of a run must share their data, their settings and their SEED.</source>
    <translation type="unfinished"></translation></message>
<message><source>The tables hold simulations up to number %1, beyond the %2 expected. All were used.</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulations are missing or incomplete: %1. Run their jobs again with the same SEED, and add the tables.</source>
    <translation type="unfinished"></translation></message>
<message><source>distances × simulations × curves</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulations are repeated: %1. Give each table once, and each job its own FIRST_SIMULATION.</source>
    <translation type="unfinished"></translation></message>
<message><source>The layer “%1” is empty.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1”: the column names were found on line %2. Lines of text skipped above them: %3.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1”, line %2, has %3 cells for %4 column names. Name every column; if numbers have decimal commas or labels have the separator in them, quote them or separate cells with semicolons.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1”, line %2, has a quotation mark that is not closed, and swallows the next lines. Put that cell between quotation marks, and double those inside it.</source>
    <translation type="unfinished"></translation></message>
<message><source>Random seed</source>
    <translation type="unfinished"></translation></message>
<message><source>The same seed gives the same result. Leave it empty to draw one; the log states it.</source>
    <translation type="unfinished"></translation></message>
<message><source>Seed that was used</source>
    <translation type="unfinished"></translation></message>
<message><source>Threads</source>
    <translation type="unfinished"></translation></message>
<message><source>0 follows the setting of QGIS, or else uses every core. Results do not depend on it.</source>
    <translation type="unfinished"></translation></message>
<message><source>Significance level</source>
    <translation type="unfinished"></translation></message>
<message><source>Global envelope</source>
    <translation type="unfinished"></translation></message>
<message><source>Extreme rank length</source>
    <translation type="unfinished"></translation></message>
<message><source>Duranton-Overman</source>
    <translation type="unfinished"></translation></message>
<message><source>0 skips the test. Use 999 or more for a result to publish.</source>
    <translation type="unfinished"></translation></message>
<message><source>Number of the first simulation</source>
    <translation type="unfinished"></translation></message>
<message><source>To split a run into jobs: give each the same seed and its own range, then combine their simulation tables.</source>
    <translation type="unfinished"></translation></message>
<message><source>simulations</source>
    <translation type="unfinished"></translation></message>
<message><source>Jobs can be combined only if they share a SEED, and none was given.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 must lie between 0 and 1, such as 0.05.</source>
    <translation type="unfinished"></translation></message>
<message><source>distances × curves</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 simulations are too few for a significance level of %2, so the pointwise bounds are their extremes. Use at least %3.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” is a spreadsheet or an archive with the extension of a text file. Correct its extension.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” mixes UTF-8 with another encoding, so its labels cannot be trusted. Save it as UTF-8.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” is not UTF-8, and was read as Windows-1252. If accents look wrong, save it as UTF-8.</source>
    <translation type="unfinished"></translation></message>
<message><source>Values</source>
    <translation type="unfinished"></translation></message>
<message><source>0 for “%1”, and 1 for “%2”</source>
    <translation type="unfinished"></translation></message>
<message><source>Neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>the %1 nearest, and any that tie with the last</source>
    <translation type="unfinished"></translation></message>
<message><source>within %1</source>
    <translation type="unfinished"></translation></message>
<message><source>Queen and rook neighbours need polygons, and the layer “%1” has none. Set NEIGHBORHOOD to a distance or to the nearest neighbours.</source>
    <translation type="unfinished"></translation></message>
<message><source>Queen: sharing a point</source>
    <translation type="unfinished"></translation></message>
<message><source>Rook: sharing a side</source>
    <translation type="unfinished"></translation></message>
<message><source>Within a distance</source>
    <translation type="unfinished"></translation></message>
<message><source>Nearest neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>Between centroids. Leave it empty for the shortest one that gives every zone a neighbour.</source>
    <translation type="unfinished"></translation></message>
<message><source>Number of nearest neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>Make each zone's weights add up to 1</source>
    <translation type="unfinished"></translation></message>
<message><source>for lack of a place or of a value</source>
    <translation type="unfinished"></translation></message>
<message><source>Too few zones: the layer “%1” has %2 with a value, and at least 4 are needed.</source>
    <translation type="unfinished"></translation></message>
<message><source>Data</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” in %2 zones of %3</source>
    <translation type="unfinished"></translation></message>
<message><source>The zones have more links than the limit of %1. Choose a shorter DISTANCE, or fewer NEIGHBORS.</source>
    <translation type="unfinished"></translation></message>
<message><source>No zone has a neighbour. Choose a wider NEIGHBORHOOD.</source>
    <translation type="unfinished"></translation></message>
<message><source>Zones without neighbours: %1, in rows %2. They count in the mean and the variance, and their local values are NULL.</source>
    <translation type="unfinished"></translation></message>
<message><source>The Ripley-Rasson window needs points inside their convex hull. Give a WINDOW, or choose another estimate.</source>
    <translation type="unfinished"></translation></message>
<message><source>Window (study area)</source>
    <translation type="unfinished"></translation></message>
<message><source>The area that was surveyed: the union of these polygons, with their holes and islands.</source>
    <translation type="unfinished"></translation></message>
<message><source>Rectangle, in place of a window</source>
    <translation type="unfinished"></translation></message>
<message><source>Window when none is given</source>
    <translation type="unfinished"></translation></message>
<message><source>Bounding rectangle of the points</source>
    <translation type="unfinished"></translation></message>
<message><source>Convex hull</source>
    <translation type="unfinished"></translation></message>
<message><source>Ripley-Rasson</source>
    <translation type="unfinished"></translation></message>
<message><source>Area of the window</source>
    <translation type="unfinished"></translation></message>
<message><source>The window is empty: EXTENT has no area. Write it as xmin,xmax,ymin,ymax.</source>
    <translation type="unfinished"></translation></message>
<message><source>The window is empty: the layer “%1” has no polygon with an area. Check its filter and its selection.</source>
    <translation type="unfinished"></translation></message>
<message><source>The window has no CRS, and is taken to share that of the points.</source>
    <translation type="unfinished"></translation></message>
<message><source>The window is empty: its polygons have no area.</source>
    <translation type="unfinished"></translation></message>
<message><source>No window was given, so it was estimated (%1). Results depend on the window: give the area that was really surveyed.</source>
    <translation type="unfinished"></translation></message>
<message><source>There are too few points, or they lie on one line, so the window around them is empty. Give a WINDOW or an EXTENT.</source>
    <translation type="unfinished"></translation></message>
<message><source>The types are missing. Give a TYPE_FIELD, or several COUNT_FIELDS, one for each type.</source>
    <translation type="unfinished"></translation></message>
<message><source>With a TYPE_FIELD, several COUNT_FIELDS are the zones. Give either ZONE_FIELD or several COUNT_FIELDS.</source>
    <translation type="unfinished"></translation></message>
<message><source>When zones are columns, GROUP_FIELDS needs a ZONES table whose ids are the column names.</source>
    <translation type="unfinished"></translation></message>
<message><source>The zones are missing. Give a ZONES layer, a ZONE_FIELD, or several COUNT_FIELDS, one for each zone.</source>
    <translation type="unfinished"></translation></message>
<message><source>No ZONE_ID_FIELD was given, so rows were joined to the zones by %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>the zones' ranks</source>
    <translation type="unfinished"></translation></message>
<message><source>is empty. Give every zone an id, or choose another ZONE_ID_FIELD.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” does not add up the other rows or columns, and was kept like them. If it is a total, remove it.</source>
    <translation type="unfinished"></translation></message>
<message><source>“%1” adds up the other rows or columns, and was left out.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”: cells marked as not available, and counted as 0: %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>for lack of a type</source>
    <translation type="unfinished"></translation></message>
<message><source>for lack of a count or a weight</source>
    <translation type="unfinished"></translation></message>
<message><source>because their zone is empty or unknown</source>
    <translation type="unfinished"></translation></message>
<message><source>The column “%1” matches no zone of ZONES. Check ZONE_ID_FIELD.</source>
    <translation type="unfinished"></translation></message>
<message><source>Individuals or counts</source>
    <translation type="unfinished"></translation></message>
<message><source>Points, a table with a row for each individual or count, or a table of zones by types, either way round.</source>
    <translation type="unfinished"></translation></message>
<message><source>Leave it empty when each type has a column of counts.</source>
    <translation type="unfinished"></translation></message>
<message><source>Polygons that hold the points, or that the zone field refers to.</source>
    <translation type="unfinished"></translation></message>
<message><source>Id field of the zones</source>
    <translation type="unfinished"></translation></message>
<message><source>Leave it empty to number the zones.</source>
    <translation type="unfinished"></translation></message>
<message><source>Zone field of the input</source>
    <translation type="unfinished"></translation></message>
<message><source>The zone of each row, when it is not found from its place.</source>
    <translation type="unfinished"></translation></message>
<message><source>Count fields</source>
    <translation type="unfinished"></translation></message>
<message><source>Numbers of individuals: one field, or one for each type, or with a type field, one for each zone.</source>
    <translation type="unfinished"></translation></message>
<message><source>Fields that group the zones</source>
    <translation type="unfinished"></translation></message>
<message><source>Finest level first. They are read from the zones if these are given, and otherwise from the input.</source>
    <translation type="unfinished"></translation></message>
<message><source>The layer “%1” has no individual in any zone. Check its fields, its filter, and the ids of the zones.</source>
    <translation type="unfinished"></translation></message>
<message><source>Table</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 individuals of %2 types in %3 zones</source>
    <translation type="unfinished"></translation></message>
<message><source>Zones with no individuals, whose indices are NULL: %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>The counts are not whole numbers of individuals, so they cannot be tested, and the p-values are NULL. Give numbers in COUNT_FIELDS and sizes in WEIGHT_FIELD.</source>
    <translation type="unfinished"></translation></message>
<message><source>Layer “%1”: rows merged into an earlier zone with the same “%2”: %3.</source>
    <translation type="unfinished"></translation></message>
<message><source>No point lies in a zone of “%1”. The points cover %2; the zones cover %3. Check that they are of the same place, and their CRSs.</source>
    <translation type="unfinished"></translation></message>
<message><source>Left out %1 of the %2 points, which lie outside every zone.</source>
    <translation type="unfinished"></translation></message>
<message><source>Zones of “%1” overlap. Points in several zones, each counted in the first: %2.</source>
    <translation type="unfinished"></translation></message>
<message><source>Lorenz curves</source>
    <translation type="unfinished"></translation></message>
<message><source>Share of all types</source>
    <translation type="unfinished"></translation></message>
<message><source>Share of the type</source>
    <translation type="unfinished"></translation></message>
<message><source>Even spread</source>
    <translation type="unfinished"></translation></message>
<message><source>The localisation is %1, which was not tested.</source>
    <translation type="unfinished"></translation></message>
<message><source>localisation %1, %2, %3 permutations</source>
    <translation type="unfinished"></translation></message>
<message><source>Types gather in different zones more than by chance (%1).</source>
    <translation type="unfinished"></translation></message>
<message><source>Types do not gather significantly in different zones (%1). This does not show that they are evenly mixed.</source>
    <translation type="unfinished"></translation></message>
<message><source>Significantly concentrated, after adjusting for false discoveries: %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>Most concentrated types</source>
    <translation type="unfinished"></translation></message>
<message><source>Relative Theil index</source>
    <translation type="unfinished"></translation></message>
<message><source>The farther a type's Lorenz curve sags under the diagonal, the more it is concentrated. Rare types rank high by chance alone: check their p-values.</source>
    <translation type="unfinished"></translation></message>
<message><source>MTAD is %1 (%2). It is negative for agglomeration, and positive for types more evenly mixed than by chance.</source>
    <translation type="unfinished"></translation></message>
<message><source>Type</source>
    <translation type="unfinished"></translation></message>
<message><source>Total</source>
    <translation type="unfinished"></translation></message>
<message><source>Number of neighbours k</source>
    <translation type="unfinished"></translation></message>
<message><source>Global envelope (%1)</source>
    <translation type="unfinished"></translation></message>
<message><source>Pointwise envelope</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulated mean</source>
    <translation type="unfinished"></translation></message>
<message><source>global test, %1, %2 simulations</source>
    <translation type="unfinished"></translation></message>
<message><source>global test, %1, %2 simulations of %3</source>
    <translation type="unfinished"></translation></message>
<message><source>neighbours</source>
    <translation type="unfinished"></translation></message>
<message><source>Distances at which a simulated curve is undefined were left out of the tests. Curves concerned: %1.</source>
    <translation type="unfinished"></translation></message>
<message><source>The first round of the Duranton-Overman envelope already removes more simulations than the significance level allows. Use more simulations or fewer distances.</source>
    <translation type="unfinished"></translation></message>
<message><source>All points</source>
    <translation type="unfinished"></translation></message>
<message><source>Tests</source>
    <translation type="unfinished"></translation></message>
<message><source>Curve</source>
    <translation type="unfinished"></translation></message>
<message><source>Global p</source>
    <translation type="unfinished"></translation></message>
<message><source>Adjusted p</source>
    <translation type="unfinished"></translation></message>
<message><source>DCLF p</source>
    <translation type="unfinished"></translation></message>
<message><source>MAD p</source>
    <translation type="unfinished"></translation></message>
<message><source>Peak r</source>
    <translation type="unfinished"></translation></message>
<message><source>Excess</source>
    <translation type="unfinished"></translation></message>
<message><source>Deficit</source>
    <translation type="unfinished"></translation></message>
<message><source>at %1</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 and at other distances</source>
    <translation type="unfinished"></translation></message>
<message><source>No test, because the curve or its simulations are undefined at every distance.</source>
    <translation type="unfinished"></translation></message>
<message><source>No significant departure from the null model up to %1 (%2). This does not show that the null model holds.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 (%2).</source>
    <translation type="unfinished"></translation></message>
<message><source>Significant as a whole, though no one distance stands out</source>
    <translation type="unfinished"></translation></message>
<message><source>Of the %1 curves, %2 are drawn: those with the smallest p-values, or else the first. The tables have them all.</source>
    <translation type="unfinished"></translation></message>
<message><source>Curves that depart from the null model at the %1 level: %2 of %3, or %4 after adjusting for false discoveries.</source>
    <translation type="unfinished"></translation></message>
<message><source>No test was made, so the curves describe the pattern but do not tell whether it is significant.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1, at the %2 level</source>
    <translation type="unfinished"></translation></message>
<message><source>%1. Leaving the global envelope anywhere is significant. The pointwise envelope is no test: read over many distances, it is crossed far more often than its level.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 around %2</source>
    <translation type="unfinished"></translation></message>
<message><source>%1 against %2</source>
    <translation type="unfinished"></translation></message>
<message><source>Sector %1</source>
    <translation type="unfinished"></translation></message>
<message><source>%1, sector %2</source>
    <translation type="unfinished"></translation></message>
<message><source>Tests of %1</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulations of %1</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulated curves</source>
    <translation type="unfinished"></translation></message>
<message><source>p-value of the DCLF test</source>
    <translation type="unfinished"></translation></message>
<message><source>p-value of the MAD test</source>
    <translation type="unfinished"></translation></message>
<message><source>Distance of the largest departure</source>
    <translation type="unfinished"></translation></message>
<message><source>Distance r (%1)</source>
    <translation type="unfinished"></translation></message>
<message><source>coordinate units</source>
    <translation type="unfinished"></translation></message>
<message><source>Window</source>
    <translation type="unfinished"></translation></message>
<message><source>Simulated</source>
    <translation type="unfinished"></translation></message>
<message><source>Null distribution</source>
    <translation type="unfinished"></translation></message>
<message><source>Figure</source>
    <translation type="unfinished"></translation></message>
<message><source>Other points</source>
    <translation type="unfinished"></translation></message>
<message><source>The %1 points that were read.</source>
    <translation type="unfinished"></translation></message>
<message><source>One in %1 of the %2 points that were read.</source>
    <translation type="unfinished"></translation></message>
<message><source>Its extension is not that of a raster format. Choose .tif.</source>
    <translation type="unfinished"></translation></message>
<message><source>The window lies across an edge of its CRS, so the raster stays in the local equal-area projection.</source>
    <translation type="unfinished"></translation></message>
<message><source>%1%</source>
    <translation type="unfinished"></translation></message>
<message><source>No significant departure from the null model (%1). This does not show that the null model holds.</source>
    <translation type="unfinished"></translation></message>
<message><source>Report</source>
    <translation type="unfinished"></translation></message>
<message><source>The first %1 rows of %2 are shown. The output tables have them all.</source>
    <translation type="unfinished"></translation></message>
<message><source>Warnings</source>
    <translation type="unfinished"></translation></message>
<message><source>Settings</source>
    <translation type="unfinished"></translation></message>
<message><source>Semis %1, spatial structure statistics for QGIS.</source>
    <translation type="unfinished"></translation></message>
<message><source>What to cite</source>
    <translation type="unfinished"></translation></message>
<message><source>The input's field “%1” is written as “%2”, since the output uses its name.</source>
    <translation type="unfinished"></translation></message>
<message><source>It would have %1 rows, and the limit of a spreadsheet is %2. Choose GeoPackage or CSV.</source>
    <translation type="unfinished"></translation></message>
<message><source>Semis: spatial structure statistics</source>
    <translation type="unfinished"></translation></message>
<message><source>Automatic</source>
    <translation type="unfinished"></translation></message>
<message><source>Add a field</source>
    <translation type="unfinished"></translation></message>
</context>
</TS>

# Makes values.json with Debian's r-cran-spatstat and r-cran-spdep. Run it in this folder: Rscript make.R
suppressMessages({
  library(spatstat)
  library(spdep)
})

radii <- c(0, 2.003, 7.003, 20.003)
oaks <- unmark(urkiola[marks(urkiola) == "oak"])
at <- function(curve, column) curve[[column]][-1]
trend <- 1 + oaks$x / 100
inhomogeneous <- Kinhom(oaks, trend, r = radii, correction = "isotropic", renormalise = FALSE)

set.seed(1)
strauss <- replicate(4000, {
  pattern <- rStrauss(0.015, 0.3, 6, square(100), expand = FALSE)
  c(npoints(pattern), sum(dist(coords(pattern)) <= 6))
})

queen <- nb2listw(cell2nb(5, 6, type = "queen"))
rook <- nb2listw(cell2nb(5, 6, type = "rook"), style = "B")
value <- (seq_len(30) * 7) %% 11 + seq_len(30) / 4
moran <- function(weights) with(moran.test(value, weights), c(estimate[[1]], statistic[[1]]))

set.seed(2)
steps <- rStrauss(0.03, 0.4, 5, square(100), expand = FALSE)
fit <- ppm(quadscheme(steps, nd = 700) ~ 1, PairPiece(c(3, 6)), correction = "border")

set.seed(3)
roads <- as.data.frame(as.psp(simplenet))
on_roads <- runiflpp(40, simplenet)
along <- c(0, 0.1, 0.3, 0.6)

values <- list(
  steps_x = steps$x, steps_y = steps$y, steps_fit = exp(coef(fit)),
  roads = t(roads), roads_x = coords(on_roads)$x, roads_y = coords(on_roads)$y,
  roads_k = at(linearK(on_roads, r = along, correction = "Ang"), "est"),
  k = at(Kest(oaks, r = radii, correction = "isotropic"), "iso"),
  k_cross = at(Kcross(urkiola, "oak", "birch", r = radii, correction = "isotropic"), "iso"),
  k_inhomogeneous = at(inhomogeneous, "iso") * (area(oaks) / sum(1 / trend))^2,
  clark_evans = clarkevans(oaks, correction = "none"),
  strauss_means = rowMeans(strauss),
  strauss_deviations = apply(strauss, 1, sd),
  moran_queen = moran(queen),
  moran_rook_binary = moran(rook),
  geary_queen = geary.test(value, queen)$estimate[[1]],
  lisa_queen = localmoran(value, queen)[, 1]
)
lines <- sapply(names(values), function(name) {
  sprintf('  "%s": [%s]', name, paste(sprintf("%.12g", values[[name]]), collapse = ", "))
})
writeLines(c("{", paste(lines, collapse = ",\n"), "}"), "values.json")

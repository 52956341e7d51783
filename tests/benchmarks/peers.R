# Times the peers, and writes peers.csv and the data that the C++ benchmarks share, in the current folder.
suppressMessages(library(spatstat))
set.seed(1)

# The fastest of some runs, to be fair to the peer.
timed <- function(name, work, runs = 1) {
  seconds <- min(replicate(runs, system.time(work())[["elapsed"]]))
  cat(name, ",", seconds, "\n", sep = "", file = "peers.csv", append = TRUE)
}
share <- function(name, x, y) write.table(cbind(x, y), name, row.names = FALSE, col.names = FALSE)
ripley <- function(points, largest) {
  function() Kest(points, r = seq(0, largest, length.out = 101), correction = "isotropic", nlarge = Inf)
}

unlink("peers.csv")
fires <- Window(clmfires)
share("clmfires.txt", fires$bdry[[1]]$x, fires$bdry[[1]]$y)
share("bei.txt", bei$x, bei$y)

timed("spatstat_k_fires", ripley(runifpoint(4000, fires), 50))
timed("spatstat_k_plot", ripley(runifpoint(3604, Window(bei)), 125), 10)
timed("spatstat_k_bei", ripley(bei, 150), 10)
timed("spatstat_pcf", function() pcf(bei, r = seq(0, 125, length.out = 101), correction = "Ripley"), 2)
timed("spatstat_k_million", ripley(runifpoint(1e6, square(1e4), warn = FALSE), 100))

share("bei_covariates.txt", as.vector(t(bei.extra$elev$v)), as.vector(t(bei.extra$grad$v)))
timed("spatstat_thomas", function() rThomas(0.01, 2, 20, fires), 5)
strauss <- list(cif = "strauss", par = list(beta = 0.2, gamma = 0.3, r = 2), w = square(100))
births_and_deaths <- list(nrep = 1e6, p = 0, expand = 1, periodic = FALSE)
timed("spatstat_strauss", function() rmh(strauss, list(n.start = 0), births_and_deaths, verbose = FALSE), 3)
timed("spatstat_kernel", function() density(bei, 30, eps = 2, diggle = TRUE), 5)
timed("spatstat_ppm", function() vcov(ppm(bei ~ elev + grad, data = bei.extra)), 5)

enveloped <- function(model, largest, count, ...) {
  envelope(model, Kest, nsim = count, r = seq(0, largest, length.out = 101), correction = "isotropic", nlarge = Inf,
           verbose = FALSE, ...)
}
timed("spatstat_kppm", function() kppm(bei ~ 1, "Thomas"), 3)
timed("spatstat_thomas_envelope", function() enveloped(kppm(bei ~ 1, "Thomas"), 125, 99))
timed("spatstat_uneven_envelope", function() {
  enveloped(bei, 125, 99, simulate = function(data) {
    drawn <- rpoint(npoints(data), bei.extra$grad)
    ppp(pmin(pmax(drawn$x, 0), 1000), pmin(pmax(drawn$y, 0), 500), window = Window(data), check = FALSE)
  })
})
regular <- rmh(strauss, list(n.start = 0), births_and_deaths, verbose = FALSE)
share("strauss.txt", regular$x, regular$y)
timed("spatstat_strauss_ppm", function() ppm(regular ~ 1, Strauss(2)), 3)
# Dummy points a fifth of the radius apart; Semis's own grid is eight times as fine.
timed("spatstat_fine_ppm", function() ppm(regular ~ 1, Strauss(2), nd = 256), 3)
timed("spatstat_strauss_envelope", function() enveloped(ppm(regular ~ 1, Strauss(2)), 25, 19))

ends <- as.psp(domain(chicago))$ends
share("chicago_ends.txt", as.vector(rbind(ends$x0, ends$x1)), as.vector(rbind(ends$y0, ends$y1)))
share("chicago.txt", coords(chicago)$x, coords(chicago)$y)
timed("spatstat_network_envelope", function() {
  envelope(unmark(chicago), linearK, nsim = 99, r = seq(0, 300, length.out = 101), verbose = FALSE)
})

data(BCI, package = "vegan")
plots <- as.matrix(BCI)
share("bci.txt", seq_along(plots) - 1, as.vector(plots))
beta <- function(table) vegan::diversity(colSums(table)) - weighted.mean(vegan::diversity(table), rowSums(table))
pool <- colSums(plots)
redrawn <- function() t(sapply(rowSums(plots), function(size) rmultinom(1, size, pool)))
timed("vegan_partition", function() replicate(999, beta(redrawn())), 3)
timed("vegan_adipart", function() vegan::adipart(plots, index = "shannon", weights = "prop", nsimul = 999))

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
timed("spatstat_k_million", ripley(runifpoint(1e6, square(1e4), warn = FALSE), 100))

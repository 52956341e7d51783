# Writes the example data from Debian's r-cran-spatstat.data. Run it in this folder: Rscript export.R
suppressMessages(library(spatstat))

ring <- function(part) {
  closed <- c(seq_along(part$x), 1)
  paste0("((", paste(round(part$x[closed], 6), round(part$y[closed], 6), collapse = ","), "))")
}
wkt <- function(window) paste0("MULTIPOLYGON(", paste(sapply(as.polygonal(window)$bdry, ring), collapse = ","), ")")
save <- function(name, table) {
  write.csv(table, paste0(name, ".csv"), row.names = FALSE)
  crs <- 'LOCAL_CS["Urkiola plot",UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
  writeLines(crs, paste0(name, ".prj"))
}

save("urkiola_trees", data.frame(WKT = sprintf("POINT(%g %g)", urkiola$x, urkiola$y), species = marks(urkiola)))
save("urkiola_plot", data.frame(WKT = wkt(Window(urkiola)), name = "Urkiola"))
squares <- expand.grid(column = 0:7, row = 0:4)
cells <- Map(function(column, row) intersect.owin(Window(urkiola), owin(30 * column + c(0, 30), 30 * row + c(0, 30)),
                                                  fatal = FALSE), squares$column, squares$row)
kept <- !sapply(cells, is.empty)
save("urkiola_quadrats", data.frame(WKT = sapply(cells[kept], wkt),
                                    quadrat = paste0(LETTERS[squares$column + 1], squares$row + 1)[kept],
                                    side = ifelse(squares$column < 4, "west", "east")[kept]))

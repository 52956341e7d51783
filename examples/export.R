# Writes the example data from Debian's r-cran-spatstat.data. Run it in this folder: Rscript export.R
suppressMessages(library(spatstat))

# The survey has no georeference. QGIS draws a CRS on the globe without complaint, so its origin is put in the park.
crs <- paste0(
  'PROJCS["Urkiola plot",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],',
  'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],',
  'PARAMETER["latitude_of_origin",43.1],PARAMETER["central_meridian",-2.65],PARAMETER["scale_factor",1],',
  'PARAMETER["false_easting",0],PARAMETER["false_northing",0],UNIT["metre",1]]'
)

ring <- function(part) {
  closed <- c(seq_along(part$x), 1)
  paste0("((", paste(round(part$x[closed], 6), round(part$y[closed], 6), collapse = ","), "))")
}
wkt <- function(window) paste0("MULTIPOLYGON(", paste(sapply(as.polygonal(window)$bdry, ring), collapse = ","), ")")
save <- function(name, table) {
  write.csv(table, paste0(name, ".csv"), row.names = FALSE)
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

# Writes the example data from Debian's r-cran-spatstat.data and r-cran-spdata, with gdal-bin.
# Run it in this folder: Rscript export.R
suppressMessages(library(spatstat))

# A plot has no georeference. QGIS draws a CRS on the globe without complaint, so its origin is put near the site.
local_crs <- function(name, latitude, longitude) paste0(
  'PROJCS["', name, '",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],',
  'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],',
  'PARAMETER["latitude_of_origin",', latitude, '],PARAMETER["central_meridian",', longitude, '],',
  'PARAMETER["scale_factor",1],PARAMETER["false_easting",0],PARAMETER["false_northing",0],UNIT["metre",1]]'
)
known_crs <- function(code) paste(trimws(system2("gdalsrsinfo", c("-o", "wkt1", code), stdout = TRUE)), collapse = "")
crs <- local_crs("Urkiola plot", 43.1, -2.65)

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

foot <- 0.3048
points <- function(x, y, ...) data.frame(WKT = sprintf("POINT(%.10g %.10g)", x, y), ...)

crs <- local_crs("Lansing Woods", 42.8, -84.5)
side <- 924 * foot
save("lansing_trees", points(lansing$x * side, lansing$y * side, species = marks(lansing)))
save("lansing_plot", data.frame(WKT = wkt(square(side)), name = "Lansing Woods"))

crs <- known_crs("EPSG:27700")
save("chorley_cases", points(chorley$x * 1000, chorley$y * 1000, cancer = marks(chorley)))
save("chorley_district", data.frame(WKT = wkt(affine(Window(chorley), diag(1000, 2))), name = "Chorley and South Ribble"))
save("chorley_incinerator", points(chorley.extra$incin$x * 1000, chorley.extra$incin$y * 1000, name = "Incinerator"))

crs <- local_crs("Hyde Park", 41.79, -87.6)
ends <- round(as.psp(domain(chicago))$ends * foot, 2)
save("chicago_crimes", points(round(coords(chicago)$x * foot, 2), round(coords(chicago)$y * foot, 2), crime = marks(chicago)))
save("chicago_streets", data.frame(WKT = sprintf("LINESTRING(%g %g,%g %g)", ends$x0, ends$y0, ends$x1, ends$y1),
                                   segment = seq_len(nrow(ends))))

crs <- known_crs("EPSG:4267")
counties <- read.csv(text = system2("ogr2ogr", c("-f CSV -lco GEOMETRY=AS_WKT -nlt MULTIPOLYGON --config OGR_WKT_PRECISION 6",
                                                 "/vsistdout/", system.file("shapes/sids.shp", package = "spData")), stdout = TRUE))
save("sids_counties", with(counties, data.frame(WKT, county = NAME, fips = FIPS, births = BIR74, deaths = SID74)))

sales <- spData::baltimore
write.csv(with(sales, data.frame(x = X, y = Y, type = ifelse(DWELL == 1, "detached", "attached"), price = PRICE)),
          "baltimore_sales.csv", row.names = FALSE)

neurons <- do.call(rbind, lapply(seq_len(nrow(pyramidal)), function(i)
  data.frame(x = pyramidal$Neurons[[i]]$x, y = pyramidal$Neurons[[i]]$y, subject = sprintf("s%02d", i), group = pyramidal$group[i])))
write.csv(neurons, "pyramidal_neurons.csv", row.names = FALSE)

fires <- subset(clmfires, cause == "lightning")
crs <- local_crs("Castilla-La Mancha", 37.85, -5.45)
save("lightning_fires", points(round(fires$x * 1000), round(fires$y * 1000), date = format(marks(fires)$date)))

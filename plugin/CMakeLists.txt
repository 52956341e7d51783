set(folder ${PROJECT_BINARY_DIR}/package/semis)

add_library(semis MODULE entry_points.cpp)
target_link_libraries(semis PRIVATE semis_processing)
target_link_options(semis PRIVATE LINKER:--no-undefined LINKER:--exclude-libs,ALL)
set_target_properties(semis PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${folder} SKIP_BUILD_RPATH ON)

file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h qgis_version_line REGEX "^#define VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" qgis_version "${qgis_version_line}")
file(WRITE ${folder}/qgis_version.txt "${qgis_version}\n")
foreach(file IN ITEMS __init__.py ../metadata.txt ../LICENSE ../icons/semis.svg)
  configure_file(${file} ${folder} COPYONLY)
endforeach()

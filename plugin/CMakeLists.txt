set(folder ${PROJECT_BINARY_DIR}/package/semis)

add_library(semis MODULE entry_points.cpp)
target_link_libraries(semis PRIVATE semis_processing)
target_link_options(semis PRIVATE LINKER:--no-undefined LINKER:--exclude-libs,ALL)
# Not libsemis: installing a file of that name over a running release 0.1.0 would crash QGIS.
file(REMOVE ${folder}/libsemis.so ${folder}/qgis_version.txt)
set_target_properties(semis PROPERTIES OUTPUT_NAME semis_provider LIBRARY_OUTPUT_DIRECTORY ${folder} SKIP_BUILD_RPATH ON)

file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h qgis_version_line REGEX "^#define VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" qgis_version "${qgis_version_line}")
file(GENERATE OUTPUT ${folder}/build.json
     CONTENT "{\"qgis\": \"${qgis_version}\", \"library\": \"$<TARGET_FILE_NAME:semis>\"}\n")
foreach(file IN ITEMS __init__.py library.py widget.py ../metadata.txt ../LICENSE ../icons/semis.svg)
  configure_file(${file} ${folder} COPYONLY)
endforeach()

install(DIRECTORY ${folder} DESTINATION . USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)

set(CPACK_GENERATOR ZIP DEB)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_SOURCE_DIR}/package_layout.cmake)
set(CPACK_PACKAGE_FILE_NAME semis-${PROJECT_VERSION})
set(CPACK_PACKAGE_CONTACT "The Semis developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "spatial structure statistics for QGIS")
set(CPACK_INCLUDE_TOPLEVEL_DIRECTORY OFF)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Ripley's K, M, Kd and entropy indices, as a Processing provider.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qgis, qgis-providers, python3-qgis, fonts-dejavu-core")
include(CPack)

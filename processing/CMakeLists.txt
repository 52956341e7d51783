find_package(GDAL REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(PostgreSQL REQUIRED)
find_path(UCHARDET_INCLUDE_DIR uchardet.h PATH_SUFFIXES uchardet REQUIRED)
find_library(UCHARDET_LIBRARY NAMES libuchardet.a uchardet REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
qt_add_translation(french i18n/semis_fr.ts OPTIONS -silent)
configure_file(i18n/translations.qrc . COPYONLY)
qt_add_resources(resources semis.qrc ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc)
set_source_files_properties(${resources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

add_library(semis_processing STATIC ${sources} ${resources})
target_include_directories(semis_processing SYSTEM PRIVATE ${UCHARDET_INCLUDE_DIR})
target_compile_definitions(semis_processing PUBLIC SEMIS_VERSION="${PROJECT_VERSION}")
target_link_libraries(semis_processing PUBLIC semis_core qgis GDAL::GDAL
                      PRIVATE SQLite::SQLite3 PostgreSQL::PostgreSQL ${UCHARDET_LIBRARY})

# QGIS's headers take far longer to compile than the files that use them.
target_precompile_headers(semis_processing PRIVATE <qgsprocessingalgorithm.h> <qgsprocessingcontext.h> <qgsvectorlayer.h>
                          <qgsrasterdataprovider.h> <QPainter> <filesystem> <future> <span>)
set_target_properties(semis_processing PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(RELATIVE_PATH folder OUTPUT_VARIABLE group)
  string(REGEX REPLACE "/.*" "" group ${group})
  string(MAKE_C_IDENTIFIER ${group} group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

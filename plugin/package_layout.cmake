# Read by CPack for each format. The .deb leaves the libraries to Debian.
if(CPACK_GENERATOR STREQUAL DEB)
  set(CPACK_PACKAGING_INSTALL_PREFIX /usr/share/qgis/python/plugins)
  string(REPLACE ";ALL;" ";plugin;" CPACK_INSTALL_CMAKE_PROJECTS "${CPACK_INSTALL_CMAKE_PROJECTS}")
endif()

# Read by CPack for each format. The ZIP holds the plugin's folder alone.
if(CPACK_GENERATOR STREQUAL DEB)
  set(CPACK_PACKAGING_INSTALL_PREFIX /usr/share/qgis/python/plugins)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(semis_core STATIC ${sources})
target_include_directories(semis_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(semis_core SYSTEM PUBLIC ${BOOST_INCLUDE_DIR} ${EIGEN_INCLUDE_DIR} ${HWY_INCLUDE_DIR} ${RANDOM123_INCLUDE_DIR}
                           PRIVATE ${FAST_FLOAT_INCLUDE_DIR} ${NANOFLANN_INCLUDE_DIR} ${TBB_INCLUDE_DIR})
target_link_libraries(semis_core PUBLIC ${HWY_LIBRARY} PRIVATE ${TBB_LIBRARY})
target_compile_options(semis_core PRIVATE ${core_options})

# Highway includes each kernel file once for every vector target.
file(GLOB kernels CONFIGURE_DEPENDS simd/*.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(hwy 1.0 REQUIRED)
find_package(TBB 2021 REQUIRED)
find_path(NANOFLANN_INCLUDE_DIR nanoflann.hpp REQUIRED)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(semis_core STATIC ${sources})
target_include_directories(semis_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(semis_core SYSTEM PUBLIC ${RANDOM123_INCLUDE_DIR} PRIVATE ${NANOFLANN_INCLUDE_DIR})
target_link_libraries(semis_core PUBLIC Boost::headers hwy::hwy PRIVATE Eigen3::Eigen TBB::tbb)
# Fused multiply-adds would let the same pair tie on one processor and not on another.
target_compile_options(semis_core PUBLIC -ffp-contract=off PRIVATE -fno-math-errno -funroll-loops $<$<CONFIG:Release>:-O3>)

# Highway includes each kernel file once for every vector target.
file(GLOB kernels CONFIGURE_DEPENDS simd/*.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

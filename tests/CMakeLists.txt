find_package(GTest REQUIRED)
find_library(GEOS_C_LIBRARY geos_c REQUIRED)
include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE semis_core GTest::gmock GTest::gtest_main ${GEOS_C_LIBRARY})
set_target_properties(core_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 8)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)

if(SEMIS_PLUGIN)
  add_subdirectory(benchmarks)
endif()

find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX k_test_study)
add_executable(k_test_study EXCLUDE_FROM_ALL k_test_study.cpp)
target_link_libraries(k_test_study PRIVATE semis_core)

add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(benchmarks PRIVATE semis_core benchmark::benchmark_main)
target_compile_options(benchmarks PRIVATE -O2)
# The one place where the compiler may use whatever this processor has.
set_source_files_properties(vector_loop.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native;-fno-math-errno")

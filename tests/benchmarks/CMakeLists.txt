find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX _study)
foreach(study k_test_study limit_law_study)
  add_executable(${study} EXCLUDE_FROM_ALL ${study}.cpp)
  target_link_libraries(${study} PRIVATE semis_core)
endforeach()

add_executable(benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(benchmarks PRIVATE semis_core benchmark::benchmark_main)
target_compile_options(benchmarks PRIVATE -O2)
# The one place where the compiler may use whatever this processor has.
set_source_files_properties(vector_loop.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native;-fno-math-errno")

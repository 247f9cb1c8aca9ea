cmake_minimum_required(VERSION 3.16)
project(synthetica VERSION 1.0.0 LANGUAGES C)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(SYNTHETICA_TESTS "Build the C tests, with sanitizers and warnings as errors" OFF)
option(SYNTHETICA_FUZZ "Build the libFuzzer targets in the same way; needs Clang" OFF)
option(SYNTHETICA_BENCHMARK "Build the native benchmark, with link-time optimisation as the wasm has" OFF)
option(SYNTHETICA_DIFFERENTIAL "Build the long test of the C compiler" OFF)
if(SYNTHETICA_BENCH) # Another name for the same option.
  set(SYNTHETICA_BENCHMARK ON)
endif()

if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE
    AND NOT SYNTHETICA_TESTS AND NOT SYNTHETICA_FUZZ)
  set(CMAKE_BUILD_TYPE Release)
endif()

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wvla)
endif()
if(SYNTHETICA_TESTS OR SYNTHETICA_FUZZ)
  add_compile_options(-Werror -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    # Newer kernels can load a position-independent program where older ASan keeps its heap.
    add_compile_options(-fno-pie)
    add_link_options(-no-pie)
  endif()
endif()
if(SYNTHETICA_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(SYNTHETICA_BENCHMARK)
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
endif()
if(EMSCRIPTEN)
  add_compile_options(-O3 -flto -msimd128 -mbulk-memory)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS c-core/*.c)
list(FILTER core_sources EXCLUDE REGEX "/c-core/wasm/")
add_library(synthetica ${core_sources})
add_library(synthetica::synthetica ALIAS synthetica)
target_compile_features(synthetica PUBLIC c_std_11)
target_include_directories(synthetica
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/c-core/include> $<INSTALL_INTERFACE:include>
  PRIVATE c-core)
if(UNIX AND NOT EMSCRIPTEN)
  target_link_libraries(synthetica PUBLIC m)
endif()

if(EMSCRIPTEN)
  # The wasm is part of the page's first load, so code that no step or tick runs is made small.
  set(small_sources ${core_sources})
  list(FILTER small_sources INCLUDE REGEX "/c-core/(asm|cc|text|save|observe)/|(contacts|follow|sides|describe|json|explain|snapshot)\\.c$")
  # Every reply is written through it.
  list(FILTER small_sources EXCLUDE REGEX "/util/json\\.c$")
  # These run at each birth and for each body of a frame.
  list(FILTER small_sources EXCLUDE REGEX "/observe/(genome|pack)\\.c$")
  # The compiler runs on each keystroke, and these are where its time goes.
  list(FILTER small_sources EXCLUDE REGEX "/cc/back/(liveness|moves|picture|propagate|puzzle)\\.c$")
  set_source_files_properties(${small_sources} PROPERTIES COMPILE_OPTIONS -Os)
  add_subdirectory(c-core/wasm)
elseif(SYNTHETICA_TESTS)
  enable_testing()
  add_subdirectory(tests/differential)
  add_subdirectory(tests/core)
elseif(SYNTHETICA_DIFFERENTIAL)
  add_subdirectory(tests/differential)
elseif(SYNTHETICA_FUZZ)
  add_subdirectory(tests/fuzz)
elseif(SYNTHETICA_BENCHMARK)
  add_subdirectory(tests/benchmark)
endif()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(synthetica-config-version.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS synthetica EXPORT synthetica)
install(DIRECTORY c-core/include/ DESTINATION include)
install(EXPORT synthetica NAMESPACE synthetica:: FILE synthetica-config.cmake
  DESTINATION lib/cmake/synthetica)
install(FILES ${PROJECT_BINARY_DIR}/synthetica-config-version.cmake
  DESTINATION lib/cmake/synthetica)

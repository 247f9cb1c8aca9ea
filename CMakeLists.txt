cmake_minimum_required(VERSION 3.16)
project(synthetica LANGUAGES C)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(SYNTHETICA_TESTS "Build the C tests, with sanitizers and warnings as errors" OFF)

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wvla)
endif()
if(SYNTHETICA_TESTS)
  add_compile_options(-Werror -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSCRIPTEN)
  add_compile_options(-O3 -flto -msimd128 -mbulk-memory)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS c-core/*.c)
list(FILTER core_sources EXCLUDE REGEX "/c-core/wasm/")
add_library(synthetica ${core_sources})
target_include_directories(synthetica
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/c-core/include>
  PRIVATE c-core)

if(EMSCRIPTEN)
  add_subdirectory(c-core/wasm)
elseif(SYNTHETICA_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()

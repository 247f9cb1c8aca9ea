# Each *_fuzz.c is a libFuzzer target; any other C file here is a helper that they share.
file(GLOB helper_sources CONFIGURE_DEPENDS *.c)
list(FILTER helper_sources EXCLUDE REGEX "_fuzz\\.c$")
add_library(fuzz_helpers STATIC ${helper_sources})
target_link_libraries(fuzz_helpers PUBLIC synthetica)
target_include_directories(fuzz_helpers PUBLIC ${PROJECT_SOURCE_DIR}/c-core)

file(GLOB fuzz_sources CONFIGURE_DEPENDS *_fuzz.c)
foreach(source ${fuzz_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE fuzz_helpers)
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
endforeach()

# Each *_fuzz.c is a libFuzzer target; any other C file here is a helper that they share.
file(GLOB helper_sources CONFIGURE_DEPENDS *.c)
list(FILTER helper_sources EXCLUDE REGEX "_fuzz\\.c$")

file(GLOB fuzz_sources CONFIGURE_DEPENDS *_fuzz.c)
foreach(source ${fuzz_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source} ${helper_sources})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/c-core)
  target_link_libraries(${name} PRIVATE synthetica)
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
endforeach()

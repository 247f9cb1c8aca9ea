# Each *_test.c is a program; the other files here are their shared helpers.
file(GLOB helper_sources CONFIGURE_DEPENDS *.c)
list(FILTER helper_sources EXCLUDE REGEX "_test\\.c$")
add_library(test_helpers STATIC ${helper_sources})
target_link_libraries(test_helpers PUBLIC synthetica)
target_include_directories(test_helpers PUBLIC ${PROJECT_SOURCE_DIR}/c-core)
target_compile_definitions(test_helpers PUBLIC PROJECT_ROOT="${PROJECT_SOURCE_DIR}")

# The same objects again, but for world/fast/.
add_library(plain_helpers STATIC $<TARGET_OBJECTS:test_helpers>
  "$<FILTER:$<TARGET_OBJECTS:synthetica>,EXCLUDE,c-core/world/fast/>")
set_target_properties(plain_helpers PROPERTIES LINKER_LANGUAGE C)
add_dependencies(plain_helpers synthetica test_helpers)
target_include_directories(plain_helpers
  PUBLIC ${PROJECT_SOURCE_DIR}/c-core ${PROJECT_SOURCE_DIR}/c-core/include)
target_link_libraries(plain_helpers PUBLIC $<$<BOOL:${UNIX}>:m>)

file(GLOB test_sources CONFIGURE_DEPENDS *_test.c)
foreach(source ${test_sources})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  if(name STREQUAL plain_test)
    target_link_libraries(${name} PRIVATE plain_helpers)
  else()
    target_link_libraries(${name} PRIVATE test_helpers differential_helpers)
  endif()
  add_test(NAME ${name} COMMAND ${name})
endforeach()

# What tests the C compiler against a reference: tests/core links the library, and main.c is the
# long run.
file(GLOB sources CONFIGURE_DEPENDS *.c)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")
add_library(differential_helpers STATIC ${sources})
target_link_libraries(differential_helpers PUBLIC synthetica)
target_include_directories(differential_helpers PRIVATE ${PROJECT_SOURCE_DIR}/c-core)
target_compile_definitions(differential_helpers PRIVATE PROJECT_ROOT="${PROJECT_SOURCE_DIR}")

add_executable(differential main.c)
target_link_libraries(differential PRIVATE differential_helpers)

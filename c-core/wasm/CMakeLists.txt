function(add_module name)
  add_executable(${name}_wasm ${ARGN})
  target_link_options(${name}_wasm PRIVATE
    -O3 -flto -msimd128 -mbulk-memory -sSTANDALONE_WASM --no-entry -sALLOW_MEMORY_GROWTH=1
    -sMALLOC=emmalloc -sTOTAL_STACK=262144 -Wl,--stack-first)
  set_target_properties(${name}_wasm PROPERTIES
    OUTPUT_NAME ${name} SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_SOURCE_DIR}/build/wasm)
endfunction()

# One module a machine, so that a guest is fetched only when chosen: the exports in this folder,
# which every machine has, and those in the machine's own folder.
file(GLOB shared_exports CONFIGURE_DEPENDS *.c)
add_library(shared_exports OBJECT ${shared_exports})
target_link_libraries(shared_exports PUBLIC synthetica)
target_include_directories(shared_exports PUBLIC ${PROJECT_SOURCE_DIR}/c-core)

file(GLOB machine_files CONFIGURE_DEPENDS */machine.c)
foreach(machine_file ${machine_files})
  get_filename_component(folder ${machine_file} DIRECTORY)
  get_filename_component(machine ${folder} NAME)
  file(GLOB own_exports CONFIGURE_DEPENDS ${folder}/*.c)
  add_module(${machine} ${own_exports})
  target_link_libraries(${machine}_wasm PRIVATE shared_exports)
endforeach()

# The C compiler is fetched only when C is chosen.
add_module(cc cc/compiler.c memory.c)
target_link_libraries(cc_wasm PRIVATE synthetica)
target_include_directories(cc_wasm PRIVATE ${PROJECT_SOURCE_DIR}/c-core)

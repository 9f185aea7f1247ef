cmake_minimum_required(VERSION 3.25)
project(Epiphase VERSION 1.1.0 DESCRIPTION "Phase-portrait explorer for epidemic models" LANGUAGES CXX)

option(EPIPHASE_TESTS "Build the tests" OFF)
option(EPIPHASE_BENCHMARK "Add the target epiphase-bench, which needs Google Benchmark" OFF)
option(EPIPHASE_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(EPIPHASE_WINDOW "Build the program itself, and not only the core" ON)
option(EPIPHASE_SELF_CONTAINED "Compile in the fonts and the translation of Qt, and install into one folder" OFF)
set(EPIPHASE_SANITIZERS "" CACHE STRING "What to pass to -fsanitize")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

find_program(CCACHE ccache)
if(CCACHE)
    # These settings let ccache work with precompiled headers. Its depend mode saves running the preprocessor twice.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime "${CCACHE}")
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Without fused multiply-adds, every processor and every batch width gives the same numbers.
    add_compile_options(-Wall -Wextra -Wconversion -ffp-contract=off -fopenmp-simd $<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC otherwise spends a tenth of its time collecting garbage. The value is in kB.
    add_compile_options(--param=ggc-min-heapsize=600000)
endif()
if(MINGW)
    # Linux gives a stack of 8 MiB, which the limits on nesting assume, and MinGW one of 2.
    add_link_options(LINKER:--stack,8388608)
    # A folder's templates need more sections than a plain object file can have.
    add_compile_options(-Wa,-mbig-obj)
endif()
if(EPIPHASE_SANITIZERS)
    add_compile_options(-fsanitize=${EPIPHASE_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${EPIPHASE_SANITIZERS})
    add_compile_definitions(EPIPHASE_SANITIZED _GLIBCXX_ASSERTIONS)
endif()

# Parsing the libraries' headers is half the cost of a build, so each target precompiles the ones it uses.
set(EPIPHASE_STANDARD_HEADERS
    <algorithm> <array> <cmath> <complex> <functional> <map> <memory> <mutex> <optional> <set> <span> <stop_token>
    <string> <variant> <vector>)

# Where CMAKE_UNITY_BUILD is on, the files of each folder are compiled as one, in half the time.
function(join_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY "${PROJECT_SOURCE_DIR}")
        string(MAKE_C_IDENTIFIER "${folder}" group)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# For code that is not in a numerical or painting loop. -O1 compiles in two thirds of the time of -O2.
# It is set on a whole target, because GCC takes the level from the precompiled header.
function(optimise_lightly target)
    target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
endfunction()

add_subdirectory(resources)
add_subdirectory(core)
if(EPIPHASE_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport)
    add_subdirectory(ui)
    add_subdirectory(app)
    add_subdirectory(packaging)
endif()
enable_testing()
add_subdirectory(tests)

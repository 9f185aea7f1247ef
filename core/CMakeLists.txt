find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GiNaC REQUIRED IMPORTED_TARGET ginac>=1.8)
pkg_check_modules(Minizip REQUIRED IMPORTED_TARGET minizip)
pkg_check_modules(SBML REQUIRED IMPORTED_TARGET libsbml>=5.19)
find_package(pugixml 1.11 REQUIRED)
find_package(Threads REQUIRED)
find_package(tomlplusplus 3.3 REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/core/(platform/.*|solve/rosenbrock\\.cpp)$")

add_library(epiphase_platform OBJECT platform/$<IF:$<PLATFORM_ID:Windows>,windows,posix>.cpp)
target_include_directories(epiphase_platform PRIVATE "${PROJECT_SOURCE_DIR}")

# Odeint's Rosenbrock stepper needs uBLAS, which in Boost 1.74 does not compile as C++20.
add_library(epiphase_rosenbrock OBJECT solve/rosenbrock.cpp)
set_target_properties(epiphase_rosenbrock PROPERTIES CXX_STANDARD 17 UNITY_BUILD OFF)
target_include_directories(epiphase_rosenbrock PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(epiphase_rosenbrock PRIVATE BOOST_UBLAS_NDEBUG)
target_link_libraries(epiphase_rosenbrock PRIVATE Boost::headers)

add_library(epiphase_core_dependencies INTERFACE)
target_include_directories(epiphase_core_dependencies INTERFACE "${PROJECT_SOURCE_DIR}")
target_link_libraries(epiphase_core_dependencies INTERFACE
    Eigen3::Eigen Boost::headers PkgConfig::GiNaC PkgConfig::Minizip PkgConfig::SBML pugixml::pugixml tomlplusplus::tomlplusplus ZLIB::ZLIB epiphase_resources)

# These folders read text, build it or arrange results, and the others compute.
set(textual "/core/(language/(algebra|notation)|model|data|analysis/formulas|scene|view/(cache|report|panels|frames)|lessons)/")
set(textual_sources ${sources})
list(FILTER textual_sources INCLUDE REGEX "${textual}")
# These two run for every point of a curve or a search.
list(FILTER textual_sources EXCLUDE REGEX "/(region|picture_builder)\\.cpp$")
list(REMOVE_ITEM sources ${textual_sources})

add_library(epiphase_core_textual OBJECT ${textual_sources})
optimise_lightly(epiphase_core_textual)

add_library(epiphase_core STATIC ${sources})
target_include_directories(epiphase_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(epiphase_core
    PUBLIC Eigen3::Eigen Threads::Threads
    PRIVATE epiphase_core_textual epiphase_platform epiphase_resources epiphase_rosenbrock)

foreach(target epiphase_core epiphase_core_textual)
    join_by_folder(${target})
    target_link_libraries(${target} PRIVATE epiphase_core_dependencies)
    target_precompile_headers(${target} PRIVATE ${EPIPHASE_STANDARD_HEADERS} <Eigen/Core>)
endforeach()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT EPIPHASE_SANITIZERS)
    set_source_files_properties(solve/integrate.cpp analysis/stochastic/direct_method.cpp
        PROPERTIES COMPILE_OPTIONS "-O3;-fno-trapping-math" SKIP_PRECOMPILE_HEADERS ON)
endif()

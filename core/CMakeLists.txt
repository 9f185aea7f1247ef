find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GiNaC REQUIRED IMPORTED_TARGET ginac>=1.8)
pkg_check_modules(Minizip REQUIRED IMPORTED_TARGET minizip)
find_package(pugixml 1.11 REQUIRED)
find_package(Threads REQUIRED)
find_package(tomlplusplus 3.3 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "solve/rosenbrock\\.cpp$")

# Odeint's Rosenbrock stepper needs uBLAS, which in Boost 1.74 does not compile as C++20.
add_library(epiphase_rosenbrock OBJECT solve/rosenbrock.cpp)
set_target_properties(epiphase_rosenbrock PROPERTIES CXX_STANDARD 17 UNITY_BUILD OFF)
target_include_directories(epiphase_rosenbrock PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(epiphase_rosenbrock PRIVATE BOOST_UBLAS_NDEBUG)
target_link_libraries(epiphase_rosenbrock PRIVATE Boost::headers)

add_library(epiphase_core STATIC ${sources})
join_by_folder(epiphase_core ${sources})
target_include_directories(epiphase_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(epiphase_core
    PUBLIC Eigen3::Eigen Threads::Threads
    PRIVATE epiphase_resources epiphase_rosenbrock Boost::headers PkgConfig::GiNaC PkgConfig::Minizip pugixml::pugixml
            tomlplusplus::tomlplusplus)

target_precompile_headers(epiphase_core PRIVATE ${EPIPHASE_STANDARD_HEADERS} <Eigen/Core>)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT EPIPHASE_SANITIZERS)
    set_source_files_properties(solve/integrate.cpp analysis/stochastic/direct_method.cpp
        PROPERTIES COMPILE_OPTIONS "-O3;-fno-trapping-math" SKIP_PRECOMPILE_HEADERS ON)
endif()

if(EPIPHASE_FUZZERS)
    add_executable(epiphase-fuzz fuzz/readers.cpp)
    target_link_libraries(epiphase-fuzz PRIVATE epiphase_core)
    target_link_options(epiphase-fuzz PRIVATE -fsanitize=fuzzer)
endif()

if(EPIPHASE_BENCHMARK AND EPIPHASE_WINDOW)
    find_package(benchmark REQUIRED)
    find_package(Boost 1.74 REQUIRED CONFIG)
    file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(epiphase-bench EXCLUDE_FROM_ALL ${sources})
    join_by_folder(epiphase-bench)
    target_link_libraries(epiphase-bench PRIVATE epiphase_ui epiphase_qcustomplot Boost::headers benchmark::benchmark)
endif()

if(NOT EPIPHASE_TESTS)
    return()
endif()

find_package(GTest REQUIRED)
find_package(PkgConfig REQUIRED)
include(GoogleTest)

# These sweeps take as long as all the other tests together, so only "packaging/test.sh full" runs them.
set(exhaustive_tests "Frame.TheCorners*:Frame.EveryPanelOfEveryModel*:*Coverage.*:*Legibility.*")

function(add_test_program name folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(EPIPHASE_SANITIZERS STREQUAL "thread")
        list(FILTER sources INCLUDE REGEX "/(worker|exact_runs)_test\\.cpp$")
    endif()
    add_executable(${name} ${sources})
    join_by_folder(${name})
    target_compile_definitions(${name} PRIVATE EPIPHASE_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
    # The time goes in the libraries under test, and unoptimised tests compile three times as fast.
    target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    target_link_libraries(${name} PRIVATE GTest::gmock ${ARGN})
    set(discovery DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 1500)
    gtest_discover_tests(${name} TEST_FILTER "-${exhaustive_tests}" ${discovery})
    gtest_discover_tests(${name} TEST_FILTER "${exhaustive_tests}" ${discovery} LABELS full)
endfunction()

pkg_check_modules(SBML REQUIRED IMPORTED_TARGET libsbml)
add_test_program(core_tests core epiphase_core PkgConfig::SBML GTest::gtest_main)
target_precompile_headers(core_tests PRIVATE ${EPIPHASE_STANDARD_HEADERS} <Eigen/Core> <gmock/gmock.h> <random>)

if(EPIPHASE_WINDOW)
    add_test_program(ui_tests ui epiphase_ui)
    target_precompile_headers(ui_tests PRIVATE ${EPIPHASE_STANDARD_HEADERS} <gmock/gmock.h> <random> <QApplication> <QMainWindow> <QPainter>)

    foreach(scale 1.25 1.5)
        add_test(NAME CanvasTest.AtScale${scale} COMMAND ui_tests --gtest_filter=CanvasTest.*)
        set_tests_properties(CanvasTest.AtScale${scale} PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=${scale})
    endforeach()

    find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)
    foreach(suite CommandLine ExternalTools)
        add_test(NAME ${suite} COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/app/command_line_test.py"
            $<TARGET_FILE:$<IF:$<PLATFORM_ID:Windows>,epiphase_console,epiphase>> ${suite})
    endforeach()
    # Only "packaging/test.sh full" installs the tools for these.
    set_tests_properties(ExternalTools PROPERTIES LABELS full)
endif()

# Defines epiphase_qcustomplot: QCustomPlot 2.1 built for Qt 6, whatever the distribution calls it.
set(QCUSTOMPLOT_SOURCE_DIR "" CACHE PATH "A folder with qcustomplot.h and qcustomplot.cpp, to build in place of a packaged library")

if(QCUSTOMPLOT_SOURCE_DIR)
    if(NOT EXISTS "${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.cpp")
        message(FATAL_ERROR "There is no qcustomplot.cpp in ${QCUSTOMPLOT_SOURCE_DIR}.")
    endif()
    add_library(epiphase_qcustomplot STATIC "${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.cpp" "${QCUSTOMPLOT_SOURCE_DIR}/qcustomplot.h")
    set_target_properties(epiphase_qcustomplot PROPERTIES AUTOMOC ON CXX_STANDARD 17 COMPILE_WARNING_AS_ERROR OFF COMPILE_OPTIONS "")
    target_include_directories(epiphase_qcustomplot SYSTEM PUBLIC "${QCUSTOMPLOT_SOURCE_DIR}")
    target_link_libraries(epiphase_qcustomplot PUBLIC Qt6::Widgets Qt6::PrintSupport)
    return()
endif()

add_library(epiphase_qcustomplot INTERFACE)
target_compile_definitions(epiphase_qcustomplot INTERFACE QCUSTOMPLOT_USE_LIBRARY)
find_package(QCustomPlotQt6 CONFIG QUIET)
if(TARGET QCustomPlotQt6::QCustomPlotQt6)
    target_link_libraries(epiphase_qcustomplot INTERFACE QCustomPlotQt6::QCustomPlotQt6)
    return()
endif()

# The bare name comes last: where both exist, it is the Qt 5 build.
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot_qt6 qcustomplotqt6 qcustomplot)
find_path(QCUSTOMPLOT_INCLUDE_DIR qcustomplot.h PATH_SUFFIXES qcustomplot-qt6 qcustomplot qt6)
if(NOT QCUSTOMPLOT_LIBRARY OR NOT QCUSTOMPLOT_INCLUDE_DIR)
    message(FATAL_ERROR "QCustomPlot for Qt 6 was not found. Install it (Debian: libqcustomplot-dev), "
        "or pass -DQCUSTOMPLOT_SOURCE_DIR=<folder with qcustomplot.cpp>.")
endif()
target_include_directories(epiphase_qcustomplot SYSTEM INTERFACE "${QCUSTOMPLOT_INCLUDE_DIR}")
target_link_libraries(epiphase_qcustomplot INTERFACE "${QCUSTOMPLOT_LIBRARY}" Qt6::Widgets Qt6::PrintSupport)

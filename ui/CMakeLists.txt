include("${PROJECT_SOURCE_DIR}/packaging/cmake/FindPlotLibrary.cmake")
find_package(GIF 5.1 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(epiphase_ui STATIC ${sources})
join_by_folder(epiphase_ui)
optimise_lightly(epiphase_ui)
set_target_properties(epiphase_ui PROPERTIES AUTOMOC ON)
target_link_libraries(epiphase_ui PUBLIC epiphase_core Qt6::Widgets PRIVATE GIF::GIF epiphase_qcustomplot)

target_precompile_headers(epiphase_ui PRIVATE ${EPIPHASE_STANDARD_HEADERS} <QBoxLayout> <QMenu> <QMouseEvent> <QPainter> <QTimer> <QToolButton> <QWidget>)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # These two work on every pixel.
    set_source_files_properties(plot/canvas.cpp plot/stroker.cpp
        PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:-O2>;-fno-math-errno;-fno-trapping-math" SKIP_PRECOMPILE_HEADERS ON)
endif()

# The tool is the host's, also when Qt is built for another system.
if(NOT CMAKE_CROSSCOMPILING)
    find_package(Qt6 REQUIRED COMPONENTS LinguistTools)
    set(LRELEASE Qt6::lrelease)
endif()
set(translation "${CMAKE_CURRENT_BINARY_DIR}/epiphase_pt_BR.qm")
add_custom_command(OUTPUT "${translation}"
    COMMAND ${LRELEASE} -silent "${PROJECT_SOURCE_DIR}/resources/translations/epiphase_pt_BR.ts" -qm "${translation}"
    DEPENDS "${PROJECT_SOURCE_DIR}/resources/translations/epiphase_pt_BR.ts" VERBATIM)

# The help pages are the manual's own, so that the two cannot drift apart.
set(files "${translation}" "${PROJECT_SOURCE_DIR}/resources/icons/epiphase.png" "${PROJECT_SOURCE_DIR}/resources/page.html"
    "${PROJECT_SOURCE_DIR}/docs/equations.md" "${PROJECT_SOURCE_DIR}/docs/equations.pt.md"
    "${PROJECT_SOURCE_DIR}/docs/guide.md" "${PROJECT_SOURCE_DIR}/docs/teaching.md" "${PROJECT_SOURCE_DIR}/docs/primeiros-passos.pt.md")
if(EPIPHASE_SELF_CONTAINED)
    foreach(name DejaVuSans.ttf DejaVuSans-Bold.ttf DejaVuSans-Oblique.ttf DejaVuSans-BoldOblique.ttf DejaVuSansMono.ttf qtbase_pt_BR.qm)
        find_file(EPIPHASE_${name} ${name} PATHS /usr/share/fonts/truetype/dejavu /usr/share/qt6/translations NO_CMAKE_FIND_ROOT_PATH REQUIRED)
        list(APPEND files "${EPIPHASE_${name}}")
    endforeach()
endif()
if(WIN32)
    list(APPEND files "${PROJECT_SOURCE_DIR}/packaging/windows/qt.conf")
    # Figures are painted without a window. A static Qt has only the plugins that are named.
    target_link_libraries(epiphase_ui INTERFACE Qt6::QOffscreenIntegrationPlugin Qt6::QOffscreenIntegrationPlugin_init)
endif()
foreach(path IN LISTS files)
    cmake_path(GET path FILENAME name)
    set_source_files_properties("${path}" PROPERTIES QT_RESOURCE_ALIAS "${name}")
endforeach()
set_source_files_properties("${PROJECT_SOURCE_DIR}/packaging/windows/qt.conf" PROPERTIES QT_RESOURCE_ALIAS qt/etc/qt.conf)
qt_add_resources(epiphase_ui embedded PREFIX / FILES ${files})

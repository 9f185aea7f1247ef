# Makes epiphase.exe a window program with an icon, a version and a manifest, and adds epiphase.com for consoles.
enable_language(RC)
find_program(RSVG_CONVERT rsvg-convert REQUIRED)
find_program(ICOTOOL icotool REQUIRED)

set(drawing "${PROJECT_SOURCE_DIR}/resources/icons/epiphase.svg")
foreach(size 16 24 32 48 64 256)
    add_custom_command(OUTPUT icon${size}.png COMMAND "${RSVG_CONVERT}" -w ${size} -h ${size} -o icon${size}.png "${drawing}"
        DEPENDS "${drawing}" VERBATIM)
    list(APPEND icons icon${size}.png)
endforeach()
add_custom_command(OUTPUT epiphase.ico COMMAND "${ICOTOOL}" --create -o epiphase.ico ${icons} DEPENDS ${icons} VERBATIM)

configure_file(windows/epiphase.rc.in epiphase.rc @ONLY)
configure_file(windows/epiphase.manifest epiphase.manifest COPYONLY)
set(resources "${CMAKE_CURRENT_BINARY_DIR}/epiphase.rc")
set_source_files_properties("${resources}" PROPERTIES
    OBJECT_DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/epiphase.ico;${CMAKE_CURRENT_BINARY_DIR}/epiphase.manifest")
add_library(epiphase_windows_resources OBJECT "${resources}")
target_include_directories(epiphase_windows_resources PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

# MinGW's start-up code calls main() in a window program too, so Qt's WinMain is not needed.
set_target_properties(epiphase PROPERTIES WIN32_EXECUTABLE ON qt_no_entrypoint ON)
target_link_libraries(epiphase PRIVATE epiphase_windows_resources)

add_executable(epiphase_console "${PROJECT_SOURCE_DIR}/core/platform/windows_console.cpp")
set_target_properties(epiphase_console PROPERTIES OUTPUT_NAME epiphase SUFFIX .com)
target_link_libraries(epiphase_console PRIVATE epiphase_windows_resources)
install(TARGETS epiphase_console DESTINATION .)

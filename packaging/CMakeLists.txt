if(EPIPHASE_SELF_CONTAINED)
    set(documents .)
    install(TARGETS epiphase DESTINATION .)
    install(FILES ../LICENSE DESTINATION . RENAME LICENSE.txt)
else()
    include(GNUInstallDirs)
    set(documents "${CMAKE_INSTALL_DATADIR}/doc/epiphase")
    include(debian/package.cmake)
endif()
if(WIN32)
    include(windows/programs.cmake)
endif()

install(DIRECTORY ../docs/ DESTINATION "${documents}/manual")

# Every package holds the source that it was built from, so whoever passes it on meets the GPL.
set(source_files CMakeLists.txt CMakePresets.json LICENSE README.md .ci .clang-format .clang-tidy app core docs packaging resources tests ui)
install(CODE "execute_process(COMMAND \"${CMAKE_COMMAND}\" -E tar cf \"${CMAKE_CURRENT_BINARY_DIR}/source.zip\" --format=zip ${source_files}
    WORKING_DIRECTORY \"${PROJECT_SOURCE_DIR}\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/source.zip" DESTINATION "${documents}")

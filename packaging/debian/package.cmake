# Installs into the usual folders of a Linux system, and describes the Debian package.
set(manual "${CMAKE_CURRENT_BINARY_DIR}/epiphase.1.gz")
set(changelog "${CMAKE_CURRENT_BINARY_DIR}/changelog.gz")
find_program(GZIP gzip REQUIRED)
execute_process(COMMAND "${GZIP}" -9nc INPUT_FILE "${CMAKE_CURRENT_SOURCE_DIR}/epiphase.1" OUTPUT_FILE "${manual}" COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND "${GZIP}" -9nc INPUT_FILE "${CMAKE_CURRENT_SOURCE_DIR}/debian/changelog" OUTPUT_FILE "${changelog}" COMMAND_ERROR_IS_FATAL ANY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS epiphase.1 debian/changelog)

set(data "${CMAKE_INSTALL_DATADIR}")
install(TARGETS epiphase)
install(FILES "${manual}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES epiphase.desktop DESTINATION "${data}/applications")
install(FILES epiphase-mime.xml DESTINATION "${data}/mime/packages" RENAME epiphase.xml)
install(FILES org.epiphase.Epiphase.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES ../resources/icons/epiphase.svg DESTINATION "${data}/icons/hicolor/scalable/apps")
install(FILES ../resources/icons/epiphase.png DESTINATION "${data}/icons/hicolor/128x128/apps")
install(FILES debian/copyright "${changelog}" DESTINATION "${documents}")

# deb.sh writes these.
install(DIRECTORY "${PROJECT_BINARY_DIR}/licences" DESTINATION "${documents}" OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME epiphase)
# Debian requires an address, and the project has none. Whoever distributes a package should put their own.
set(CPACK_PACKAGE_CONTACT "Epiphase maintainers <maintainers@epiphase.invalid>" CACHE STRING "The package's Maintainer field")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "phase-portrait explorer for epidemic models")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Epiphase shows the phase planes, time series, eigenvalues and bifurcations of
a system of differential equations while its parameters are dragged. It comes
with epidemic models and lessons, reads XPPAUT files and exports figures.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, fonts-dejavu-core, fonts-dejavu-extra")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n")
include(CPack)

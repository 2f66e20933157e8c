include(GNUInstallDirs)

configure_file(modulo.1.in modulo.1 @ONLY)
install(TARGETS modulo)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/modulo.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC
  FILES_MATCHING REGEX "\\.(md|png|eq)$")
# Debian looks for licences under this name, and keeps the file even on systems that drop all other documentation.
install(FILES third-party-notices.txt TYPE DOC RENAME copyright)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
string(TOLOWER modulo-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR} CPACK_PACKAGE_FILE_NAME)
set(CPACK_PACKAGE_VENDOR "The Modulo project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "proof checker and language server for equational reasoning")
set(CPACK_PACKAGE_DESCRIPTION "Modulo checks equational proofs modulo associativity, commutativity, units and
idempotence, on the command line or in any editor that speaks LSP.")
# Without this, folders would take their permissions from the packager's umask.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER ${CPACK_PACKAGE_VENDOR})
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS coq)
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)

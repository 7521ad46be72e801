# `cmake --install` and the Debian package.
include(CMakePackageConfigHelpers)

get_property(tools GLOBAL PROPERTY GAMEC_TOOLS)
get_property(libraries GLOBAL PROPERTY GAMEC_LIBRARIES)
get_property(archives GLOBAL PROPERTY GAMEC_ARCHIVES)

# The tools find the library by this layout, wherever the prefix is moved.
install(TARGETS ${tools} DESTINATION bin)
install(DIRECTORY stdlib DESTINATION share/gamec)
install(DIRECTORY tools/editors/vim/ DESTINATION share/vim/vimfiles)
install(DIRECTORY tools/editors/vscode DESTINATION share/gamec
  PATTERN node_modules EXCLUDE PATTERN *.vsix EXCLUDE)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
# These are linked statically, so their licences go along.
foreach(package llvm-${LLVM_VERSION_MAJOR}-dev libantlr4-runtime-dev libcadical-dev libexpat1-dev)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}
    RENAME copyright-${package} OPTIONAL)
endforeach()

foreach(tool IN LISTS tools)
  set(page ${PROJECT_BINARY_DIR}/share/man/man1/${tool}.1)
  add_custom_command(OUTPUT ${page} VERBATIM
    COMMAND sh ${CMAKE_CURRENT_LIST_DIR}/man-page.sh $<TARGET_FILE:${tool}> ${page}
    DEPENDS ${tool} ${CMAKE_CURRENT_LIST_DIR}/man-page.sh ${CMAKE_CURRENT_LIST_DIR}/man-page.awk
            ${CMAKE_CURRENT_LIST_DIR}/man-page-end.1)
  add_custom_target(${tool}-man ALL DEPENDS ${page})
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${CMAKE_CURRENT_LIST_DIR}/completion.bash
    DESTINATION share/bash-completion/completions RENAME ${tool})
endforeach()

# The C++ interface is these headers and the ones they include.
set(headers Driver/Input.h Compile/Compile.h Emit/Emit.h Game/Moves.h Search/Search.h Show/Show.h Support/Output.h)
set(pending ${headers})
while(pending)
  list(POP_FRONT pending header)
  cmake_path(GET header PARENT_PATH folder)
  set(source lib/Api/${header})
  if(NOT EXISTS ${PROJECT_SOURCE_DIR}/${source})
    set(source lib/${header})
  endif()
  install(FILES ${source} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gamec/${folder})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(STRINGS ${source} included REGEX "^#include \"[A-Z]")
  list(TRANSFORM included REPLACE ".*\"(.*)\".*" "\\1")
  list(REMOVE_ITEM included ${headers})
  list(APPEND headers ${included})
  list(APPEND pending ${included})
endwhile()

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gamec)
install(TARGETS ${archives} ${libraries} EXPORT gamecTargets DESTINATION ${CMAKE_INSTALL_LIBDIR}/gamec)
# A program that links gamec then needs no CaDiCaL or Expat of its own.
file(REAL_PATH ${CaDiCaL_LIBRARY} cadical)
set(cadical_archive ${CMAKE_INSTALL_LIBDIR}/gamec/libcadical.a)
install(FILES ${cadical} DESTINATION ${CMAKE_INSTALL_LIBDIR}/gamec RENAME libcadical.a)
file(REAL_PATH ${GAMEC_EXPAT_LIBRARY} expat)
set(expat_archive ${CMAKE_INSTALL_LIBDIR}/gamec/libexpat.a)
install(FILES ${expat} DESTINATION ${CMAKE_INSTALL_LIBDIR}/gamec RENAME libexpat.a)
install(EXPORT gamecTargets NAMESPACE gamec:: DESTINATION ${config_folder})
list(TRANSFORM libraries REPLACE "^gamec" "gamec::" OUTPUT_VARIABLE exported_libraries)
set(stdlib_folder share/gamec/stdlib)
configure_package_config_file(${CMAKE_CURRENT_LIST_DIR}/gamecConfig.cmake.in gamecConfig.cmake
  INSTALL_DESTINATION ${config_folder} PATH_VARS stdlib_folder cadical_archive expat_archive)
write_basic_package_version_file(gamecConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/gamecConfig.cmake ${PROJECT_BINARY_DIR}/gamecConfigVersion.cmake
  DESTINATION ${config_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The gamec authors")
set(CPACK_PACKAGE_DESCRIPTION
  "Turns Hex, Harary's tic-tac-toe, Gomoku and games of your own into QDIMACS or
QCIR formulas that are true exactly when Black can force a win, and solves them.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "depqbf, gnuplot-nox | gnuplot")
string(JOIN ", " CPACK_DEBIAN_PACKAGE_SUGGESTS bash-completion slurm-client
  llvm-${LLVM_VERSION_MAJOR}-dev libantlr4-runtime-dev libzstd-dev uuid-dev zlib1g-dev)
include(CPack)

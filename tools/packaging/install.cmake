# What `cmake --install` and `cpack` deliver. Every path between installed files is relative, so the tree can move.
include(CMakePackageConfigHelpers)
set(here ${CMAKE_CURRENT_LIST_DIR})
set(cmake_destination ${CMAKE_INSTALL_LIBDIR}/cmake/sumcolor)

install(TARGETS sumcolor)
install(TARGETS sumcolor_shared EXPORT sumcolor-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/sumcolor TYPE INCLUDE)
install(DIRECTORY params/ DESTINATION ${params_destination} FILES_MATCHING PATTERN *.json)
install(FILES docs/sumcolor.1 docs/sumcolor-campaign.1 docs/sumcolor-tune.1
  DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${here}/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME sumcolor)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN *.1 EXCLUDE PATTERN __pycache__ EXCLUDE)

set(python_destination ${CMAKE_INSTALL_DATADIR}/sumcolor/python)
file(RELATIVE_PATH python_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/sumcolor/python)
install(DIRECTORY src/python/sumcolor DESTINATION ${python_destination} PATTERN __pycache__ EXCLUDE)
function(install_script name module)
  configure_file(${here}/script.in ${name} @ONLY)
  install(PROGRAMS ${PROJECT_BINARY_DIR}/${name} TYPE BIN)
endfunction()
install_script(sumcolor-campaign campaign)
install_script(sumcolor-tune tuning)

install(EXPORT sumcolor-targets NAMESPACE sumcolor:: DESTINATION ${cmake_destination})
configure_package_config_file(${here}/sumcolor-config.cmake.in sumcolor-config.cmake
  INSTALL_DESTINATION ${cmake_destination} PATH_VARS params_destination)
write_basic_package_version_file(sumcolor-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/sumcolor-config.cmake ${PROJECT_BINARY_DIR}/sumcolor-config-version.cmake
  DESTINATION ${cmake_destination})

file(RELATIVE_PATH include_from_library ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(RELATIVE_PATH params_from_library ${CMAKE_INSTALL_FULL_LIBDIR} ${params_full_destination})
configure_file(${here}/sumcolor.pc.in sumcolor.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/sumcolor.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(top_level)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The sumcolor project")
  set(CPACK_PACKAGE_DESCRIPTION "Gives adjacent vertices different colors with the smallest total, and proves
a lower bound. This package has the program, the scripts for campaigns and
tuning, the C library and its header.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "python3 (>= 3.10)")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS python3-matplotlib)
  set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${here}/triggers ${here}/postinst ${here}/postrm)
  set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
  set(CPACK_LIBRARY_ARCHITECTURE ${CMAKE_LIBRARY_ARCHITECTURE})
  set(CPACK_PRE_BUILD_SCRIPTS ${here}/debian.cmake)
  include(CPack)
endif()

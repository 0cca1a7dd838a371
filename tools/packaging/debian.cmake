# Run by cpack on the staged files: adds what Debian's policy asks of a package.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${share}/doc/sumcolor/changelog
  "sumcolor (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n  * Built from the source of this version.\n\n"
  " -- ${CPACK_PACKAGE_CONTACT} <>  ${now}\n")
file(WRITE ${share}/lintian/overrides/sumcolor
  "# Release 1 had the library in this package, and an upgrade must not take it away.\n"
  "sumcolor: package-name-doesnt-match-sonames *\nsumcolor: link-to-shared-library-in-wrong-package *\n")

# Libraries belong in the folder of their architecture, which is one level deeper.
set(lib ${CPACK_TEMPORARY_DIRECTORY}/usr/lib)
function(replace_in path old new)
  file(READ ${path} text)
  string(REPLACE "${old}" "${new}" text "${text}")
  file(WRITE ${path} "${text}")
endfunction()
if(CPACK_LIBRARY_ARCHITECTURE AND EXISTS ${lib}/pkgconfig)
  file(GLOB moving RELATIVE ${lib} ${lib}/libsumcolor.so* ${lib}/pkgconfig)
  file(GLOB targets ${lib}/cmake/sumcolor/sumcolor-targets-*.cmake)
  replace_in(${lib}/pkgconfig/sumcolor.pc "\${libdir}/../" "\${libdir}/../../")
  replace_in(${targets} /lib/libsumcolor /lib/${CPACK_LIBRARY_ARCHITECTURE}/libsumcolor)
  file(MAKE_DIRECTORY ${lib}/${CPACK_LIBRARY_ARCHITECTURE})
  foreach(name ${moving})
    file(RENAME ${lib}/${name} ${lib}/${CPACK_LIBRARY_ARCHITECTURE}/${name})
  endforeach()
endif()

file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9n ${pages} ${share}/doc/sumcolor/changelog COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND chmod -R go+rX,go-w ${CPACK_TEMPORARY_DIRECTORY} COMMAND_ERROR_IS_FATAL ANY)

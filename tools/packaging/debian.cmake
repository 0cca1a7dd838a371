# Run by cpack on the staged files: adds what Debian's policy asks of a package.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${share}/doc/sumcolor/changelog
  "sumcolor (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n  * Built from the source of this version.\n\n"
  " -- ${CPACK_PACKAGE_CONTACT} <>  ${now}\n")
file(WRITE ${share}/lintian/overrides/sumcolor
  "# Version 0.1.0 had the library in this package, and an upgrade must not take it away.\n"
  "sumcolor: package-name-doesnt-match-sonames *\nsumcolor: link-to-shared-library-in-wrong-package *\n")
file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9n ${pages} ${share}/doc/sumcolor/changelog COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND chmod -R go+rX,go-w ${CPACK_TEMPORARY_DIRECTORY} COMMAND_ERROR_IS_FATAL ANY)

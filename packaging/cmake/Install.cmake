# What `cmake --install` and CPack lay down. Shaders, materials and samples are inside the program.
include(GNUInstallDirs)

install(TARGETS burin)
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/burin")
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/burin")
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/burin" RENAME copyright)
install(PROGRAMS packaging/farm/render.sbatch DESTINATION "${CMAKE_INSTALL_DATADIR}/burin")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    set(manual "${PROJECT_BINARY_DIR}/manual")
    add_custom_command(OUTPUT "${manual}/burin.1.gz" "${manual}/burin"
        COMMAND "${CMAKE_COMMAND}" -E make_directory "${manual}"
        COMMAND burin --man-page > "${manual}/burin.1"
        COMMAND gzip -9nf "${manual}/burin.1"
        COMMAND burin --bash-completion > "${manual}/burin"
        DEPENDS burin VERBATIM)
    add_custom_target(burin_manual ALL DEPENDS "${manual}/burin.1.gz" "${manual}/burin")

    install(FILES "${manual}/burin.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
    install(FILES "${manual}/burin" DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
    install(FILES packaging/linux/burin.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
    install(FILES packaging/linux/burin.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
    install(FILES packaging/linux/org.burin.Burin.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
    install(FILES resources/icons/burin.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")

    # Debian's own C++ library is too old, so a compiler from elsewhere brings its copy along.
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=libstdc++.so.6
        OUTPUT_VARIABLE runtime OUTPUT_STRIP_TRAILING_WHITESPACE)
    file(REAL_PATH "${runtime}" runtime)
    if(EXISTS "${runtime}" AND NOT runtime MATCHES "^(/usr)?/lib")
        install(FILES "${runtime}" DESTINATION lib/burin RENAME libstdc++.so.6)
        # With INSTALL_RPATH, CMake would pad the built program's with empty entries, which mean the current folder.
        target_link_options(burin PRIVATE "LINKER:-rpath,$ORIGIN/../lib/burin")
        # conda-forge's GCC adds its own folder, in which an installed program must not look.
        install(CODE "file(RPATH_SET FILE \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}/burin\"
            NEW_RPATH \"\$ORIGIN/../lib/burin\")")
    endif()

    set(CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # These are loaded while the program runs, so no scan of it can find them.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
        "qt6-qpa-plugins, libegl1, libgl1, libgl1-mesa-dri, fonts-dejavu-core, fonts-lobster, hicolor-icon-theme")
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-image-formats-plugins, qt6-svg-plugins | libqt6svg6 (<< 6.5)")
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg")
endif()

set(CPACK_PACKAGE_NAME burin)
set(CPACK_PACKAGE_CONTACT "The Burin contributors")
set(CPACK_PACKAGE_DESCRIPTION "Burin hatches any model as an engraver would, and takes the look\nto a game engine, to print or to a pen plotter.")
set(CPACK_STRIP_FILES ON)
include(CPack)

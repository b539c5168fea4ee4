find_package(PkgConfig REQUIRED)
pkg_check_modules(Epoxy REQUIRED IMPORTED_TARGET epoxy)

burin_add_layer(burin_render)
target_link_libraries(burin_render PUBLIC burin_core PRIVATE PkgConfig::Epoxy)

burin_add_layer(burin_ui <QtWidgets>)
target_link_libraries(burin_ui PUBLIC burin_render Qt6::Widgets Qt6::Svg Qt6::Concurrent)
# Widget code is never hot, and compiles much faster so.
target_compile_options(burin_ui PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)

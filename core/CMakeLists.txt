find_package(Qt6 REQUIRED COMPONENTS 3DCore 3DExtras)
find_package(Threads REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(assimp REQUIRED)
find_package(draco REQUIRED)
find_package(meshoptimizer REQUIRED)
find_package(embree 4 QUIET)
if(NOT embree_FOUND)
    find_package(embree 3 REQUIRED)
endif()
find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)

burin_add_layer(burin_core)
target_link_libraries(burin_core
    PUBLIC Qt6::Core Qt6::Gui glm::glm Threads::Threads
    PRIVATE Qt6::Concurrent Qt6::3DCore Qt6::3DExtras Eigen3::Eigen assimp::assimp draco::draco
            meshoptimizer::meshoptimizer embree PNG::PNG ZLIB::ZLIB)
add_dependencies(burin_core burin_param_keys)
target_include_directories(burin_core PUBLIC "${BURIN_GENERATED}")
target_compile_definitions(burin_core PRIVATE BURIN_VERSION="${PROJECT_VERSION}")
burin_embed_folder(burin_core resources)
burin_embed_folder(burin_core shaders)

#include "core/library/material_library.h"

namespace burin {

MaterialLibrary MaterialLibrary::load(Warnings& warnings) {
    return MaterialLibrary({"material", "materials", materialSuffix, readMaterialFile, writeMaterialFile}, warnings);
}

LibraryMaterial loadMaterial(const QString& pathOrLibraryName) {
    Warnings ofOtherFiles;
    const MaterialLibrary library = MaterialLibrary::load(ofOtherFiles);
    return library.meansFile(pathOrLibraryName) ? readMaterialFile(pathOrLibraryName)
                                                : library.require(pathOrLibraryName);
}

} // namespace burin

#pragma once

#include "core/files/material_file.h"
#include "core/library/library.h"

namespace burin {

/// `:/resources/materials` and the personal library, which the studio and the command line both see.
class MaterialLibrary : public Library<LibraryMaterial> {
public:
    static MaterialLibrary load(Warnings& warnings);

private:
    using Library::Library;
};

/// A material file, or the library's material of that name.
LibraryMaterial loadMaterial(const QString& pathOrLibraryName);

} // namespace burin

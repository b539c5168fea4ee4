#pragma once

namespace burin {

class Studio;

/// File > Export Mesh.
void installMeshExport(Studio& studio);

} // namespace burin

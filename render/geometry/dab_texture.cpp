#include "render/geometry/dab_texture.h"

#include "core/paint/dab_grid.h"

namespace burin {

void DabTexture::update(const SharedList<LineDab>& dabs) {
    constexpr int rowLength = 2048;
    if (std::exchange(m_dabs, dabs) == dabs) {
        return;
    }
    DabGrid grid(dabs.items());
    const auto rows = int((grid.texels.size() + rowLength - 1) / rowLength);
    grid.texels.resize(size_t(rows) * rowLength);
    m_texture.emplace(gl::rgba32f).resize({rowLength, rows}, grid.texels.data());
    m_corner = grid.corner;
    m_cell = grid.cell;
    m_cells = grid.size;
}

void DabTexture::apply(const gl::Program& program, const GpuMesh& mesh) const {
    if (m_texture) {
        program.set("lineDabs", *m_texture);
        program.set("dabCellFromRest", vec4(dvec4(mesh.restOrigin() - m_corner, mesh.diagonal()) / m_cell));
        program.set("dabCells", m_cells);
    }
}

} // namespace burin

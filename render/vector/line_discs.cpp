#include "render/vector/line_discs.h"

namespace burin::vectors {

void LineDiscs::divideLines(const PassContext& context) {
    const CameraView whole(context.frame, context.frame.region(), context.list.bounds);
    const dvec2 halfSize = dvec2(whole.size.width(), whole.size.height()) / 2.0;
    m_marked.emplace();
    for (const LineBatch& batch : m_cache.batchesOf(context.scene, context.list, context.frame.camera)) {
        const dmat4 clipFromVertices =
            whole.viewpoint.clipFromView * whole.viewpoint.viewFromWorld * batch.worldFromVertices;
        const auto pixelsBetween = [&](const LineVertex& from, const LineVertex& to) {
            const dvec4 start = clipFromVertices * dvec4(from.position, 1);
            const dvec4 end = clipFromVertices * dvec4(to.position, 1);
            const dvec2 a = dvec2(start) / start.w;
            const dvec2 b = dvec2(end) / end.w;
            const bool isOutside = glm::any(glm::greaterThan(glm::max(glm::min(a, b), -glm::max(a, b)), dvec2(1)));
            const double pixels = glm::length((b - a) * halfSize);
            return start.w > 0 && end.w > 0 && !isOutside && pixels > 1 ? int(std::lround(std::min(pixels, 8000.0)))
                                                                        : 1;
        };
        Marked& marked = m_marked->emplace_back(Marked{batch});
        marked.points.upload(divided(batch.lines->vertices(), pixelsBetween));
        marked.discs.resize(marked.points.vertices().size(), vec4(0));
    }
}

void LineDiscs::addTile(const PassContext& context, const GeometryPass& geometry, const gl::Texture& shading,
                        const QRect& area, const QRect& tile) {
    constexpr int rowLength = 2048;
    if (!m_marked) {
        divideLines(context);
    }
    const gl::ProgramKey key{"vector/line_discs.vert", "vector/line_discs.frag"};
    const QPoint origin = context.frame.region().topLeft();
    const std::set<Id> objects = objectsInLayer(context.list);
    for (Marked& marked : *m_marked) {
        if (marked.discs.empty() || !objects.contains(marked.batch.object)) {
            continue;
        }
        const ivec2 size(rowLength, (marked.discs.size() + rowLength - 1) / rowLength);
        m_table.resize({size.x, size.y});
        context.framebuffer.drawInto({&m_table});
        useLineProgram(context, geometry, shading, key, marked.batch).set("tableSize", size);
        marked.points.draw(GL_POINTS);
        std::vector<vec4> discs(size_t(size.x) * size.y);
        glReadPixels(0, 0, size.x, size.y, GL_RGBA, GL_FLOAT, discs.data());
        for (size_t index = 0; index < marked.discs.size(); ++index) {
            const vec4 disc = discs[index];
            const QPointF at(float(area.left()) + disc.x, float(area.bottom() + 1) - disc.y);
            if (disc.z > marked.discs[index].z && QRectF(tile).contains(at)) {
                marked.discs[index] = {at.x() - origin.x(), at.y() - origin.y(), disc.z, disc.w};
            }
        }
    }
}

std::vector<DiscChain> LineDiscs::chains() const {
    std::vector<DiscChain> chains;
    for (size_t batch = 0; m_marked && batch < m_marked->size(); ++batch) {
        const Marked& marked = (*m_marked)[batch];
        DiscChain chain{marked.batch.kind};
        for (size_t index = 0; index < marked.discs.size(); ++index) {
            chain.discs.push_back(marked.discs[index]);
            if (marked.points.vertices()[index].course == vec3(0)) {
                chains.push_back(std::exchange(chain, {marked.batch.kind}));
            }
        }
    }
    return chains;
}

} // namespace burin::vectors

#include "core/export/engines/occlusion_table.h"

#include "core/base/parallel.h"
#include "core/export/engines/baked_occlusion.h"

namespace burin {
namespace {

/// What every graphics card takes.
constexpr size_t longestTableSide = 4096;
/// Finer steps would not show, and would not compress.
constexpr int tableStep = 8;

using Shades = std::vector<uint8_t>;

uint8_t shadeOf(float occlusion) {
    return uint8_t(std::min(tableStep * std::lround(255 * std::sqrt(occlusion) / tableStep), 255L));
}

size_t affordablePoses(const Scene& source, const std::vector<OccludedCopy>& copies) {
    // Baking one pose costs as much as so many triangles, before those of the scene.
    constexpr size_t poseCost = 100'000;
    constexpr size_t budget = 100'000'000;
    size_t vertices = 0;
    for (const OccludedCopy& copy : copies) {
        vertices += copy.surface->positions.size();
    }
    return std::min(longestTableSide / (1 + 2 * vertices / longestTableSide),
                    budget / (poseCost + triangleCount(source) + vertices));
}

/// For each moment, the front and the back of the vertices of all copies in turn.
std::vector<Shades> shadesAt(const std::vector<Moment>& moments, const Scene& source,
                             const std::vector<OccludedCopy>& copies, const Progress& progress) {
    constexpr size_t batch = 16;
    std::vector<Shades> rows(moments.size());
    for (size_t first = 0; first < rows.size(); first += batch) {
        progress.report(float(first) / float(rows.size()));
        parallelFor(std::min(batch, rows.size() - first), 1, [&](size_t index, size_t /*end*/) {
            const BakedOcclusion baked(source, poseAt(source, moments[first + index]));
            for (const OccludedCopy& copy : copies) {
                for (const vec2 value : baked.valuesOf(*copy.surface, copy.object)) {
                    rows[first + index].insert(rows[first + index].end(), {shadeOf(value.x), shadeOf(value.y)});
                }
            }
        });
    }
    return rows;
}

/// Gives them to each vertex whose occlusion changes. Returns where each lies in the rows.
std::vector<size_t> dealColumns(EngineScene& result, const std::vector<OccludedCopy>& copies,
                                const std::vector<Shades>& rows) {
    std::vector<size_t> entries;
    size_t entry = 0;
    for (const OccludedCopy& copy : copies) {
        EngineMesh& facts = result.meshes.at(copy.mesh);
        const size_t before = entries.size();
        for (const vec2 occlusion : facts.occlusion) {
            const glm::ivec2 own(shadeOf(occlusion.x), shadeOf(occlusion.y));
            const auto changes = [&](const Shades& row) {
                return std::max(std::abs(row[entry] - own.x), std::abs(row[entry + 1] - own.y)) > 2 * tableStep;
            };
            Columns& columns = facts.columns.emplace_back();
            if (std::ranges::any_of(rows, changes)) {
                entries.push_back(entry);
                columns = {uint32_t(entries.size()),
                           std::ranges::any_of(rows, [&](const Shades& row) { return row[entry] != row[entry + 1]; })};
                entries.insert(entries.end(), columns.hasBack ? 1 : 0, entry + 1);
            }
            entry += 2;
        }
        if (entries.size() == before) {
            facts.columns.clear();
        }
    }
    return entries;
}

QImage pictureOf(const std::vector<Shades>& rows, const std::vector<size_t>& entries) {
    const size_t width = std::min((entries.size() + 3) / 4 * 4, longestTableSide);
    QImage picture(int(width), int((entries.size() + width - 1) / width * rows.size()), QImage::Format_Grayscale8);
    picture.fill(0);
    for (size_t row = 0; row < rows.size(); ++row) {
        for (size_t column = 0; column < entries.size(); ++column) {
            picture.scanLine(int(column / width * rows.size() + row))[column % width] = rows[row][entries[column]];
        }
    }
    return picture;
}

void addPointer(Scene& scene, const std::vector<std::vector<double>>& times) {
    const Id pointer = scene.add(Node{.name = "BurinOcclusion", .transform = {.translation = {1, -1, 0}}});
    float row = 0;
    for (size_t index = 0; index < times.size(); ++index) {
        const float angle = 2 * float(pi) * float(index + 1) / float(times.size() + 1);
        Clip clip = *scene.clips[index];
        Channel& channel = clip.channels.emplace_back(Channel{.node = pointer});
        for (const double seconds : times[index]) {
            channel.times.push_back(float(seconds));
            channel.values.insert(channel.values.end(), {std::cos(angle), row++, std::sin(angle)});
        }
        scene.clips[index] = std::make_shared<const Clip>(std::move(clip));
    }
}

} // namespace

bool addOcclusionTable(EngineScene& result, const Scene& source, const SceneMotion& motion,
                       const std::vector<OccludedCopy>& copies, const Progress& progress) {
    const std::vector<std::vector<double>> times = motion.keyTimes(affordablePoses(source, copies));
    std::vector<Moment> moments;
    for (size_t clip = 0; clip < times.size(); ++clip) {
        for (const double seconds : times[clip]) {
            moments.push_back({source.clips[clip]->name, seconds});
        }
    }
    const std::vector<Shades> rows = shadesAt(moments, source, copies, progress);
    if (const std::vector<size_t> entries = dealColumns(result, copies, rows); !entries.empty()) {
        result.posedOcclusion = pictureOf(rows, entries);
        result.poseCount = rows.size();
        addPointer(result.scene, times);
    }
    return !times.empty();
}

} // namespace burin

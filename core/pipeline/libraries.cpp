#include "core/pipeline/libraries.h"

#include "core/mesh/embree.h"

#include <Eigen/Core>
#include <assimp/version.h>
#include <draco/core/draco_version.h>
#include <glm/glm.hpp>
#include <meshoptimizer.h>
#include <png.h>

namespace burin {

std::vector<std::pair<QString, QString>> libraryVersions() {
    const auto dotted = [](unsigned first, unsigned second) { return QString("%1.%2").arg(first).arg(second); };
    return {{"Qt", qVersion()},
            {"Assimp", dotted(aiGetVersionMajor(), aiGetVersionMinor())},
            {"Embree", RTC_VERSION_STRING},
            {"Draco", draco::kDracoVersion},
            {"meshoptimizer", dotted(MESHOPTIMIZER_VERSION / 1000, MESHOPTIMIZER_VERSION % 1000 / 10)},
            {"Eigen", dotted(EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION)},
            {"GLM", dotted(GLM_VERSION_MAJOR, GLM_VERSION_MINOR)},
            {"libpng", png_get_libpng_ver(nullptr)}};
}

} // namespace burin

#pragma once

#include <QString>

#include <epoxy/gl.h>

#include <map>
#include <string>
#include <vector>

namespace burin::gl {

struct ActiveUniform {
    std::string name; ///< As OpenGL gives it, such as "lights[0].place".
    GLenum type = 0;
};

/// Rewrites two stages so that the vertex stage reads the fragment stage's uniforms and hands them on as flat inputs,
/// of at most `room` components in all. The rest stay uniforms, so the picture is the same in any case.
/// Returns, by its name in the vertex stage, the name that each relayed uniform had.
std::map<std::string, std::string> relayUniforms(QString& vertex, QString& fragment,
                                                 const std::vector<ActiveUniform>& uniforms, int room);

} // namespace burin::gl

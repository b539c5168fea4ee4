#pragma once

#include "core/params/param_set.h"
#include "render/gl/driver.h"
#include "render/gl/texture.h"

#include <map>
#include <string>
#include <tuple>

namespace burin::gl {

/// Names one variant of a program. Paths are within the `shaders` folder.
struct ProgramKey {
    QString vertex;
    QString fragment;
    QStringList defines; ///< Each "NAME" or "NAME VALUE".
    QString style;       ///< The file that the include "style.glsl" stands for.
    QString geometry;

    friend bool operator<(const ProgramKey& a, const ProgramKey& b) {
        return std::tie(a.fragment, a.style, a.defines, a.vertex, a.geometry) <
               std::tie(b.fragment, b.style, b.defines, b.vertex, b.geometry);
    }
};

/// A linked program. The setters work on the program in use, and pass over uniforms that it lacks.
class Program {
public:
    /// `relayRoom` is the Driver's.
    Program(const ProgramKey& key, int relayRoom);

    void use() const { glUseProgram(m_handle); }

    bool has(const std::string& name) const { return m_uniforms.contains(name); }

    void set(const std::string& name, int value) const { glUniform1i(locationOf(name), value); }
    void set(const std::string& name, double value) const { glUniform1f(locationOf(name), float(value)); }
    void set(const std::string& name, ivec2 value) const { glUniform2i(locationOf(name), value.x, value.y); }
    void set(const std::string& name, vec2 value) const { glUniform2fv(locationOf(name), 1, &value.x); }
    void set(const std::string& name, vec3 value) const { glUniform3fv(locationOf(name), 1, &value.x); }
    void set(const std::string& name, vec4 value) const { glUniform4fv(locationOf(name), 1, &value.x); }
    void set(const std::string& name, const mat3& value) const;
    void set(const std::string& name, const glm::mat4x3& value) const;
    void set(const std::string& name, const mat4& value) const;
    /// Binds the texture to the unit that this program keeps for the sampler.
    void set(const std::string& name, const Texture& texture) const { set(name, texture.target(), texture.name()); }
    void set(const std::string& name, GLenum target, GLuint texture) const;
    /// Every parameter of one scope that the shaders read.
    void set(const ParamSet& values, ParamScope scope) const;

private:
    struct Uniform {
        GLint location = -1;
        int textureUnit = -1;
    };

    GLint locationOf(const std::string& name) const;
    void findUniforms(const std::map<std::string, std::string>& relayed);

    Handle<Kind::Program> m_handle;
    std::map<std::string, Uniform> m_uniforms;
    std::vector<std::pair<const Param*, GLint>> m_params;
};

/// Compiles each variant on first use.
class Programs {
public:
    explicit Programs(const Driver& driver) : m_relayRoom(driver.relayRoom) {}

    const Program& use(const ProgramKey& key);
    /// A program for drawScreen().
    const Program& useOnScreen(const QString& fragment, const QStringList& defines = {});
    /// Runs the fragment shader in use on every pixel.
    void drawScreen() const;

private:
    int m_relayRoom;
    std::map<ProgramKey, Program> m_programs;
    VertexArray m_noVertices;
};

} // namespace burin::gl

#include "render/gl/program.h"

#include "core/base/error.h"
#include "core/params/param_table.h"
#include "core/shading/shader_source.h"
#include "render/gl/stage_source.h"
#include "render/gl/uniform_relay.h"

#include <array>

namespace burin::gl {
namespace {

using Log = std::array<char, 4096>;

Error shaderFailure(const QString& path, const QString& details) {
    return {path, "the graphics driver cannot build this shader. Update the driver, or report this:\n" + details};
}

void attachStage(GLuint program, GLenum stage, const ShaderSource& source) {
    const QByteArray text = source.text.toUtf8();
    const char* start = text.constData();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &start, nullptr);
    glCompileShader(shader);
    glAttachShader(program, shader);
    // It lives on for as long as it is attached.
    glDeleteShader(shader);

    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        Log log{};
        glGetShaderInfoLog(shader, GLsizei(log.size()), nullptr, log.data());
        throw shaderFailure(source.files.first(), log.data() + ("Files, from 0: " + source.files.join(", ")));
    }
}

bool isSampler(GLenum type) {
    constexpr std::array<GLenum, 7> samplers{GL_SAMPLER_2D,       GL_SAMPLER_2D_SHADOW,       GL_SAMPLER_CUBE_SHADOW,
                                             GL_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D, GL_SAMPLER_3D,
                                             GL_SAMPLER_BUFFER};
    return std::ranges::contains(samplers, type);
}

using Stages = std::map<GLenum, ShaderSource>;

Handle<Kind::Program> linkStages(const Stages& stages) {
    Handle<Kind::Program> program;
    for (const auto& [stage, source] : stages) {
        attachStage(program, stage, source);
    }
    glLinkProgram(program);
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        Log log{};
        glGetProgramInfoLog(program, GLsizei(log.size()), nullptr, log.data());
        throw shaderFailure(stages.at(GL_FRAGMENT_SHADER).files.first(), log.data());
    }
    // That lets the driver free them.
    std::vector<GLuint> shaders(stages.size());
    glGetAttachedShaders(program, GLsizei(shaders.size()), nullptr, shaders.data());
    for (const GLuint shader : shaders) {
        glDetachShader(program, shader);
    }
    return program;
}

std::vector<ActiveUniform> uniformsOf(GLuint program) {
    GLint count = 0;
    glGetProgramiv(program, GL_ACTIVE_UNIFORMS, &count);
    std::vector<ActiveUniform> uniforms(count);
    for (GLuint index = 0; index < uniforms.size(); ++index) {
        std::array<char, 256> name{};
        GLint size = 0;
        glGetActiveUniform(program, index, GLsizei(name.size()), nullptr, &size, &uniforms[index].type, name.data());
        uniforms[index].name = name.data();
    }
    return uniforms;
}

} // namespace

Program::Program(const ProgramKey& key, int relayRoom) {
    Stages stages{{GL_VERTEX_SHADER, stageSource(key.vertex, key.defines, key.style)},
                  {GL_FRAGMENT_SHADER, stageSource(key.fragment, key.defines, key.style)}};
    if (!key.geometry.isEmpty()) {
        stages[GL_GEOMETRY_SHADER] = stageSource(key.geometry, key.defines, key.style);
    }
    m_handle = linkStages(stages);
    std::map<std::string, std::string> relayed;
    if (relayRoom > 0 && key.geometry.isEmpty()) {
        relayed = relayUniforms(stages[GL_VERTEX_SHADER].text, stages[GL_FRAGMENT_SHADER].text, uniformsOf(m_handle),
                                relayRoom);
    }
    if (!relayed.empty()) {
        try {
            m_handle = linkStages(stages);
        } catch (const Error&) {
            // The driver has less room than it said. The first program draws the same.
            relayed.clear();
        }
    }
    use();
    findUniforms(relayed);
}

void Program::findUniforms(const std::map<std::string, std::string>& relayed) {
    int nextUnit = 0;
    for (const ActiveUniform& active : uniformsOf(m_handle)) {
        const Uniform uniform{glGetUniformLocation(m_handle, active.name.c_str()),
                              isSampler(active.type) ? nextUnit++ : -1};
        const std::string& name = relayed.contains(active.name) ? relayed.at(active.name) : active.name;
        m_uniforms[name] = uniform;
        if (uniform.textureUnit >= 0) {
            glUniform1i(uniform.location, uniform.textureUnit);
        } else if (const Param* row = findParam(QString::fromStdString(name).replace('_', '.'))) {
            m_params.emplace_back(row, uniform.location);
        }
    }
}

GLint Program::locationOf(const std::string& name) const {
    const auto found = m_uniforms.find(name);
    return found != m_uniforms.end() ? found->second.location : -1;
}

void Program::set(const std::string& name, const mat3& value) const {
    glUniformMatrix3fv(locationOf(name), 1, GL_FALSE, &value[0].x);
}

void Program::set(const std::string& name, const glm::mat4x3& value) const {
    glUniformMatrix4x3fv(locationOf(name), 1, GL_FALSE, &value[0].x);
}

void Program::set(const std::string& name, const mat4& value) const {
    glUniformMatrix4fv(locationOf(name), 1, GL_FALSE, &value[0].x);
}

void Program::set(const std::string& name, GLenum target, GLuint texture) const {
    if (const auto found = m_uniforms.find(name); found != m_uniforms.end()) {
        glActiveTexture(GL_TEXTURE0 + found->second.textureUnit);
        glBindTexture(target, texture);
    }
}

void Program::set(const ParamSet& values, ParamScope scope) const {
    for (const auto& [row, location] : m_params) {
        if (row->scope() != scope) {
            continue;
        }
        const ParamValue& value = values.value(row->key);
        if (const auto* number = std::get_if<double>(&value)) {
            glUniform1f(location, float(*number));
        } else if (const auto* toggle = std::get_if<bool>(&value)) {
            glUniform1i(location, *toggle ? 1 : 0);
        } else if (const auto* triple = std::get_if<dvec3>(&value)) {
            glUniform3f(location, float(triple->x), float(triple->y), float(triple->z));
        } else if (const auto* choice = std::get_if<QString>(&value)) {
            glUniform1i(location, GLint(row->choices.indexOf(*choice)));
        }
    }
}

const Program& Programs::use(const ProgramKey& key) {
    const Program& program = m_programs.try_emplace(key, key, m_relayRoom).first->second;
    program.use();
    return program;
}

const Program& Programs::useOnScreen(const QString& fragment, const QStringList& defines) {
    return use({"page/screen.vert", fragment, defines});
}

void Programs::drawScreen() const {
    glBindVertexArray(m_noVertices);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace burin::gl

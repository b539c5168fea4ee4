#include "render/gl/uniform_relay.h"

#include <algorithm>
#include <array>

namespace burin::gl {
namespace {

struct RelayedType {
    GLenum type;
    int components;
    const char* ofUniform;
    const char* ofInput;
};

constexpr std::array<RelayedType, 10> relayedTypes{{{GL_FLOAT, 1, "float", "float"},
                                                    {GL_FLOAT_VEC2, 2, "vec2", "vec2"},
                                                    {GL_FLOAT_VEC3, 3, "vec3", "vec3"},
                                                    {GL_FLOAT_VEC4, 4, "vec4", "vec4"},
                                                    {GL_FLOAT_MAT3, 12, "mat3", "mat3"},
                                                    {GL_FLOAT_MAT4x3, 12, "mat4x3", "mat4x3"},
                                                    {GL_FLOAT_MAT4, 16, "mat4", "mat4"},
                                                    {GL_INT, 1, "int", "int"},
                                                    {GL_INT_VEC2, 2, "ivec2", "ivec2"},
                                                    {GL_BOOL, 1, "bool", "int"}}};

/// One line `uniform TYPE NAME;`, and what is read of it.
struct Declaration {
    std::vector<std::pair<std::string, const RelayedType*>> members;
    int components = 0;
    bool canBeRelayed = true;
};

std::map<QString, Declaration> declarationsOf(const std::vector<ActiveUniform>& uniforms) {
    std::map<QString, Declaration> declarations;
    for (const ActiveUniform& uniform : uniforms) {
        Declaration& declaration = declarations[uniform.name.substr(0, uniform.name.find('[')).c_str()];
        const RelayedType* type = std::to_address(std::ranges::find(relayedTypes, uniform.type, &RelayedType::type));
        // A plain array is listed by its first element alone.
        if (type == std::to_address(relayedTypes.end()) || uniform.name.ends_with(']')) {
            declaration.canBeRelayed = false;
        } else {
            declaration.members.emplace_back(uniform.name, type);
            declaration.components += type->components;
        }
    }
    return declarations;
}

/// Where the word `uniform` stands before each name.
std::map<QString, qsizetype> placesOfUniforms(const QString& source) {
    constexpr QStringView start = u"\nuniform ";
    std::map<QString, qsizetype> places;
    for (qsizetype at = source.indexOf(start); at >= 0; at = source.indexOf(start, at + 1)) {
        const QString typeAndName = source.sliced(at, source.indexOf(';', at) - at);
        places.emplace(typeAndName.section(' ', -1).section('[', 0, 0), at + 1);
    }
    return places;
}

void runBeforeMain(QString& source, const QString& declarations, const QString& statements) {
    source.insert(source.indexOf('\n') + 1, "#define main ownMain\n");
    source += "\n#undef main\n" + declarations + "void main() {\n" + statements + "ownMain();\n}\n";
}

} // namespace

std::map<std::string, std::string> relayUniforms(QString& vertex, QString& fragment,
                                                 const std::vector<ActiveUniform>& uniforms, int room) {
    const std::map<QString, qsizetype> ofVertex = placesOfUniforms(vertex);
    const std::map<QString, qsizetype> ofFragment = placesOfUniforms(fragment);
    std::map<std::string, std::string> names;
    QString outputs;
    QString writes;
    QString inputs;
    QString reads;
    for (const auto& [name, declaration] : declarationsOf(uniforms)) {
        if (!declaration.canBeRelayed || declaration.components > room || ofVertex.contains(name) ||
            !ofFragment.contains(name)) {
            continue;
        }
        room -= declaration.components;
        // That leaves a plain global, and every other place where it was.
        fragment.replace(ofFragment.at(name), 7, "       ");
        for (const auto& [member, type] : declaration.members) {
            const QString alias = QString("relayed%1").arg(names.size());
            names.emplace(alias.toStdString(), member);
            outputs += QString("uniform %1 %3;\nflat out %2 %3Flat;\n").arg(type->ofUniform, type->ofInput, alias);
            writes += QString("%2Flat = %1(%2);\n").arg(type->ofInput, alias);
            inputs += QString("flat in %1 %2Flat;\n").arg(type->ofInput, alias);
            reads += QString("%1 = %2(%3Flat);\n").arg(member.c_str(), type->ofUniform, alias);
        }
    }
    if (!names.empty()) {
        runBeforeMain(vertex, outputs, writes);
        runBeforeMain(fragment, inputs, reads);
    }
    return names;
}

} // namespace burin::gl

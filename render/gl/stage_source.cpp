#include "render/gl/stage_source.h"

namespace burin::gl {

ShaderSource stageSource(const QString& path, const QStringList& defines, const QString& style) {
    static const QString params = paramDeclarations();
    ShaderSource source = loadShader(path, {{"params.glsl", params}, {"style.glsl", "#include \"" + style + '"'}});
    QString header = "#version 330 core\n";
    for (const QString& define : defines) {
        header += "#define " + define + '\n';
    }
    source.text.prepend(header);
    return source;
}

} // namespace burin::gl

#include "core/export/print/open_raster.h"

#include "core/base/zip_writer.h"

#include <QBuffer>
#include <QXmlStreamWriter>

#include <cmath>

namespace burin {
namespace {

QString layerPath(size_t index) {
    return QString("data/layer%1.png").arg(index);
}

QByteArray stackXml(const OpenRaster& picture) {
    const QString resolution = QString::number(std::lround(picture.dpi));
    QByteArray text;
    QXmlStreamWriter xml(&text);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("image");
    xml.writeAttribute("version", "0.0.5");
    xml.writeAttribute("w", QString::number(picture.size.width()));
    xml.writeAttribute("h", QString::number(picture.size.height()));
    xml.writeAttribute("xres", resolution);
    xml.writeAttribute("yres", resolution);
    xml.writeStartElement("stack");
    for (size_t index = picture.layers.size(); index-- > 0;) {
        xml.writeEmptyElement("layer");
        xml.writeAttribute("name", picture.layers[index].name);
        xml.writeAttribute("src", layerPath(index));
        xml.writeAttribute("x", "0");
        xml.writeAttribute("y", "0");
        xml.writeAttribute("opacity", "1.0");
        xml.writeAttribute("visibility", picture.layers[index].isVisible ? "visible" : "hidden");
        xml.writeAttribute("composite-op", "svg:src-over");
    }
    xml.writeEndDocument();
    return text;
}

} // namespace

void writeOpenRaster(const OpenRaster& picture, QIODevice& device) {
    constexpr QSize largestThumbnail(256, 256);
    ZipWriter zip(device);
    // Programs tell the format by these bytes at the start of the file.
    zip.add("mimetype", "image/openraster");
    zip.add("stack.xml", stackXml(picture));
    for (size_t index = 0; index < picture.layers.size(); ++index) {
        zip.add(layerPath(index).toUtf8(), picture.layers[index].png());
    }
    zip.add("mergedimage.png", picture.mergedPng());
    QBuffer thumbnail;
    thumbnail.open(QIODevice::WriteOnly);
    picture
        .thumbnail(
            picture.size.scaled(picture.size.boundedTo(largestThumbnail), Qt::KeepAspectRatio).expandedTo({1, 1}))
        .save(&thumbnail, "PNG");
    zip.add("Thumbnails/thumbnail.png", thumbnail.data());
    zip.finish();
}

} // namespace burin

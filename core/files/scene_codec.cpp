#include "core/files/scene_codec.h"

#include "core/base/limits.h"
#include "core/files/mesh_record.h"
#include "core/files/scene_check.h"
#include "core/files/surface_record.h"
#include "core/files/view_record.h"

namespace burin {
namespace {

/// The fast encoding is this, the JSON, a zero byte, and the bytes of the blobs.
constexpr std::string_view fastMark = "\x01"
                                      "burin";

constexpr auto describeMoment = [](auto& io, auto& moment) {
    io.oneLine();
    io.field("clip", moment.clip);
    io.field("seconds", moment.seconds);
};

constexpr auto describePerformance = [](auto& io, auto& performance) {
    if constexpr (!std::is_const_v<std::remove_reference_t<decltype(performance)>>) {
        performance.emplace();
    }
    if (performance) {
        io.oneLine();
        io.field("clip", performance->clip);
        io.field("start", performance->start);
        io.field("speed", performance->speed);
    }
};

constexpr auto describeNode = [](auto& io, auto& node) {
    io.field("name", node.name);
    io.optional("parent", node.parent);
    io.field("translation", node.transform.translation);
    io.field("rotation", node.transform.rotation);
    io.field("scale", node.transform.scale);
    io.optional("turn", node.turn, dquat(1, 0, 0, 0));
    io.optionalRecord("performance", node.performance, describePerformance);
    io.optional("mesh", node.mesh);
    io.optional("skin", node.skin);
    io.optional("materials", node.materials);
    io.optional("morphWeights", node.morphWeights);
    io.field("visible", node.visible);
    io.field("locked", node.locked);
    io.optionalChoice("hiddenBy", node.hiddenBy, {"user", "file", "import"});
    io.optionalRecord("carried", node.carried, describeCarried);
    io.params("parameters", node.params, ParamScope::Object,
              [&](const QString& key) { return node.mesh != noId || node.params.changed().contains(key); });
};

constexpr auto describeSkin = [](auto& io, auto& skin) {
    io.field("joints", skin.joints);
    io.array("jointFromMesh", skin.jointFromMesh);
    io.optionalRecord("carried", skin.carried, describeCarried);
};

/// A Channel as the file holds it. Its numbers are in one blob with those of the clip's other channels.
struct StoredChannel {
    Channel channel;
    uint32_t times = 0;
    uint32_t values = 0;
};

struct StoredClip {
    QString name;
    double seconds = 0;
    std::vector<StoredChannel> channels;
    std::vector<float> keys; ///< For each channel its times, then its values.
    std::vector<Channel> lenses;
    Carried carried;
};

constexpr auto describeClip = [](auto& io, auto& clip) {
    io.field("name", clip.name);
    io.field("seconds", clip.seconds);
    io.array("keys", clip.keys);
    io.records("channels", clip.channels, [](auto& channelIo, auto& stored) {
        channelIo.oneLine();
        channelIo.field("node", stored.channel.node);
        channelIo.choice("property", stored.channel.property, {"translation", "rotation", "scale", "morphWeights"});
        channelIo.choice("interpolation", stored.channel.interpolation, {"linear", "step", "cubic"});
        channelIo.field("times", stored.times);
        channelIo.field("values", stored.values);
    });
    io.optionalRecords("lenses", clip.lenses, [](auto& lensIo, auto& lens) {
        lensIo.oneLine();
        lensIo.field("node", lens.node);
        lensIo.array("times", lens.times);
        lensIo.array("zooms", lens.values);
    });
    io.optionalRecord("carried", clip.carried, describeCarried);
};

void writeClip(RecordWriter& io, const ClipRef& clip) {
    StoredClip stored{.name = clip->name, .seconds = clip->seconds, .lenses = clip->lenses, .carried = clip->carried};
    for (const Channel& channel : clip->channels) {
        stored.channels.push_back({{channel.node, channel.property, channel.interpolation},
                                   uint32_t(channel.times.size()),
                                   uint32_t(channel.values.size())});
        stored.keys.insert(stored.keys.end(), channel.times.begin(), channel.times.end());
        stored.keys.insert(stored.keys.end(), channel.values.begin(), channel.values.end());
    }
    describeClip(io, std::as_const(stored));
}

void readClip(RecordReader& io, ClipRef& result) {
    StoredClip stored;
    describeClip(io, stored);
    Clip clip{stored.name, stored.seconds, {}, stored.lenses, stored.carried};
    std::span<const float> rest = stored.keys;
    const auto next = [&](size_t count) {
        if (count > rest.size()) {
            throw Error(QString("the clip %1 declares more keys than it has. Remove it.").arg(inQuotes(clip.name)));
        }
        const std::span<const float> taken = std::exchange(rest, rest.subspan(count)).first(count);
        return std::vector<float>(taken.begin(), taken.end());
    };
    for (StoredChannel& each : stored.channels) {
        each.channel.times = next(each.times);
        each.channel.values = next(each.values);
        clip.channels.push_back(std::move(each.channel));
    }
    result = std::make_shared<const Clip>(std::move(clip));
}

template <class T, class Describe>
void writeById(RecordWriter& io, const QString& key, const std::map<Id, T>& things, Describe describe) {
    io.records(key, things, [&](RecordWriter& inner, const auto& entry) {
        inner.field("id", entry.first);
        describe(inner, entry.second);
    });
}

template <class T, class Describe>
void readById(RecordReader& io, const QString& key, std::map<Id, T>& things, Describe describe) {
    for (const Json& item : io.items(key, Json::Kind::List)) {
        std::pair<Id, T> entry;
        io.read(item, entry, [&](RecordReader& inner, std::pair<Id, T>& each) {
            inner.require({"id"});
            inner.field("id", each.first);
            describe(inner, each.second);
        });
        if (!things.insert(std::move(entry)).second) {
            throw item.fault("this entry has the id of an earlier one. Remove one of them.");
        }
    }
}

void writeScene(RecordWriter& io, const Scene& scene, const Progress& progress) {
    MeshRecordWriter meshes;
    io.params("look", scene.look, ParamScope::Look);
    io.materials("materials", scene.materials);
    io.records("views", scene.views, describeView);
    writeById(io, "nodes", scene.nodes, describeNode);
    size_t done = 0;
    writeById(io, "meshes", scene.meshes, [&](RecordWriter& inner, const MeshAsset& asset) {
        progress.report(float(done++) / float(scene.meshes.size()));
        meshes.write(inner, asset);
    });
    writeById(io, "skins", scene.skins, describeSkin);
    io.records("clips", scene.clips, writeClip);
    io.optionalRecord("moment", scene.moment, describeMoment);
    io.optionalRecord("carried", scene.carried, describeCarried);
    io.field("lastId", scene.lastId);
}

void readScene(RecordReader& io, Scene& scene) {
    MeshRecordReader meshes;
    io.require({"nodes", "meshes"});
    io.params("look", scene.look, ParamScope::Look);
    io.materials("materials", scene.materials);
    io.records("views", scene.views, describeView);
    readById(io, "nodes", scene.nodes, describeNode);
    readById(io, "meshes", scene.meshes, [&](RecordReader& inner, MeshAsset& asset) { meshes.read(inner, asset); });
    readById(io, "skins", scene.skins, describeSkin);
    io.records("clips", scene.clips, readClip);
    io.optionalRecord("moment", scene.moment, describeMoment);
    io.optionalRecord("carried", scene.carried, describeCarried);
    io.field("lastId", scene.lastId);
}

} // namespace

QByteArray encodeScene(const Scene& scene, SceneEncoding encoding, const QString& path, const Progress& progress) {
    QByteArray bytes;
    namingFile(path, [&] {
        checkScene(scene);
        FileOutput file{.path = encoding == SceneEncoding::File ? path : QString()};
        RecordWriter io(file, fileHeader(sceneFormat()));
        writeScene(io, scene, progress.part(0, 0.2F));
        if (encoding == SceneEncoding::Fast) {
            io.add("blobs", file.blobs.unpacked(bytes));
            bytes.prepend(QByteArray(fastMark.data(), fastMark.size()) + formatJson(io.finish()) + '\0');
            return;
        }
        io.add("blobs", file.blobs.packed(progress.part(0.2F, 1)));
        bytes = formatJson(io.finish());
        if (bytes.size() > limits::fileBytes) {
            throw Error("the scene would be larger than the limit of 2 GiB. Remove or reduce some models or pictures.");
        }
    });
    return bytes;
}

Scene decodeScene(const QByteArray& bytes, const QString& path, const Progress& progress, Warnings& warnings) {
    const bool fast = bytes.startsWith(fastMark.data()) && bytes.contains('\0');
    const qsizetype textEnd = fast ? bytes.indexOf('\0') : 0;
    const QByteArray text = fast ? bytes.first(textEnd).sliced(fastMark.size()) : bytes;
    const QByteArrayView tail = fast ? QByteArrayView(bytes).sliced(textEnd + 1) : QByteArrayView();

    Scene scene;
    namingFile(path, [&] {
        progress.report(0);
        const Json root = parseFile(text, sceneFormat());
        FileInput file{.path = fast ? QString() : path,
                       .blobs = BlobReader(root.find("blobs"), tail, bytes.size(), progress.part(0.1F, 0.95F))};
        readFileBody(file, root, [&](RecordReader& io) { readScene(io, scene); });
        checkScene(scene);
        completeScene(scene, warnings);
        progress.report(1);
    });
    return scene;
}

} // namespace burin

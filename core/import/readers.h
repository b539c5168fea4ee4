#pragma once

#include "core/import/draft/model_draft.h"

// Each fills a draft whose path is set, from the bytes of that file.
namespace burin {

void readGltf(const QByteArray& bytes, ModelDraft& draft, const Progress& progress);
void readFbx(const QByteArray& bytes, ModelDraft& draft, const Progress& progress);
void readDae(const QByteArray& bytes, ModelDraft& draft, const Progress& progress);
void readObj(const QByteArray& bytes, ModelDraft& draft, const Progress& progress);
void readPly(const QByteArray& bytes, ModelDraft& draft, const Progress& progress);
void readStl(const QByteArray& bytes, ModelDraft& draft, const Progress& progress);

} // namespace burin

#pragma once

#include <QColor>
#include <QImage>

#include <memory>

class QIODevice;

namespace burin {

struct PrintOptions {
    double dpi = 300;
    /// Every pixel is ink or paper, as a screen print or a laser cutter wants it.
    bool twoColor = false;
};

/// Writes a PNG band by band, so that a picture need never be in memory whole. Failures are Errors that name no file.
class PngStream {
public:
    struct Page {
        QSize size;
        QColor ink;
        QColor paper;
        bool transparentPaper = false;
    };

    PngStream(QIODevice& device, const Page& page, const PrintOptions& options);
    ~PngStream();

    /// The next rows, as wide as the page. For two colours they must be drawn on opaque paper.
    void append(QImage band);
    void finish();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace burin

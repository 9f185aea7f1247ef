#include "ui/export/gif_sink.h"

#include "ui/support/safe_write.h"
#include <gif_lib.h>
#include <span>

namespace epiphase {
namespace {

// In hundredths of a second.
constexpr int gifFrameDelay = 10;
constexpr int gifPauseDelay = 120;

/// The bounding rectangle of the pixels that differ between two frames; at least one pixel.
QRect changeBetween(const QImage& before, const QImage& now) {
    if (before.isNull())
        return now.rect();
    QRect changed;
    for (int row = 0; row < now.height(); ++row) {
        const std::span a(before.constScanLine(row), now.width());
        const std::span b(now.constScanLine(row), now.width());
        const auto left = static_cast<int>(std::ranges::mismatch(a, b).in1 - a.begin());
        const auto right = static_cast<int>(a.rend() - std::mismatch(a.rbegin(), a.rend(), b.rbegin()).first);
        if (left < right)
            changed |= QRect(left, row, right - left, 1);
    }
    return changed.isNull() ? QRect(0, 0, 1, 1) : changed;
}

class GifSink : public FrameSink {
public:
    GifSink(QString path, Look look, int frames)
        : path_(std::move(path)), look_(look), framesLeft_(frames), gif_(EGifOpen(&bytes_, append, nullptr)) {
        check(gif_ ? GIF_OK : GIF_ERROR);
    }

    void add(const AnimationFrame& frame) override {
        QImage image = inThemeColours(frame.image, look_);
        if (last_.isNull())
            begin(image);
        const bool pauses = last_.isNull() || frame.atThreshold || framesLeft_ == 1;
        --framesLeft_;
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, pauses ? gifPauseDelay : gifFrameDelay,
                                           NO_TRANSPARENT_COLOR};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        check(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
        const QRect part = changeBetween(last_, image);
        check(EGifPutImageDesc(gif_.get(), part.left(), part.top(), part.width(), part.height(), false,
                               nullptr));
        for (int row = part.top(); row <= part.bottom(); ++row)
            check(EGifPutLine(gif_.get(), image.scanLine(row) + part.left(), part.width()));
        checkLength(bytes_.size());
        last_ = image;
    }

    void finish() override {
        check(EGifCloseFile(gif_.release(), nullptr));
        writeSafely(path_, bytes_);
    }

private:
    struct Closer {
        void operator()(GifFileType* gif) const { EGifCloseFile(gif, nullptr); }
    };

    /// giflib's write callback. No exception may propagate through its C code.
    static int append(GifFileType* gif, const GifByteType* data, int length) {
        auto& bytes = *static_cast<std::string*>(gif->UserData);
        return anyFailureOf([&] { bytes.append(data, data + length); }) ? 0 : length;
    }

    static void check(int status) {
        if (status != GIF_OK)
            throw InputError(Text::tr("There is not enough memory for a picture of this size."));
    }

    void begin(const QImage& image) {
        std::vector<GifColorType> colours;
        for (const QRgb color : image.colorTable())
            colours.push_back({static_cast<GifByteType>(qRed(color)), static_cast<GifByteType>(qGreen(color)),
                               static_cast<GifByteType>(qBlue(color))});
        const ColorMapObject map{static_cast<int>(colours.size()), 8, false, colours.data()};
        EGifSetGifVersion(gif_.get(), true);
        check(EGifPutScreenDesc(gif_.get(), image.width(), image.height(), 8, 0, &map));
        constexpr std::string_view loops = "NETSCAPE2.0";
        constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
        check(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(gif_.get(), loops.size(), loops.data()));
        check(EGifPutExtensionBlock(gif_.get(), forEver.size(), forEver.data()));
        check(EGifPutExtensionTrailer(gif_.get()));
    }

    QString path_;
    Look look_;
    int framesLeft_; ///< Including the frame being added.
    std::string bytes_;
    std::unique_ptr<GifFileType, Closer> gif_;
    QImage last_;
};

} // namespace

std::unique_ptr<FrameSink> makeGifSink(const QString& path, Look look, int frames) {
    return std::make_unique<GifSink>(path, look, frames);
}

} // namespace epiphase

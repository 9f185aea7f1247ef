#pragma once

#include "core/base/markup.h"
#include <QFont>
#include <QPainterPath>

namespace epiphase {

/// Typeset material, placed about a baseline at y = 0.
struct MathBox {
    struct Run {
        QString text;
        QFont font;
        QPointF baseline;
        double width = 0;
        double ascent = 0;
    };

    std::vector<Run> runs{};
    QPainterPath strokes{}; ///< Fraction bars, root signs and large brackets.
    double width = 0;
    double ascent = 0;
    double descent = 0;

    /// Adds the contents of `other` with its origin at `origin`, and grows to enclose them.
    void place(const MathBox& other, QPointF origin);
};

/// An unbreakable unit of text. Lines are broken between words.
struct MathWord {
    MathBox box{};
    double trimmedWidth = 0; ///< The width without the trailing space.
    bool endsLine = false;
};

struct MathWords {
    std::vector<MathWord> list{};
    bool flattened = false; ///< A fraction or root was too wide, and is set inline.
};

MathWords setWords(const Markup& markup, const QFont& font, double maxWidth);

} // namespace epiphase

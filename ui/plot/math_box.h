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

    /// Takes in the other with its origin at that place, and grows to hold it.
    void place(const MathBox& other, QPointF origin);
};

/// What a line can be broken between.
struct MathWord {
    MathBox box{};
    double inkedWidth = 0; ///< Without the space at its end.
    bool endsLine = false;
};

struct MathWords {
    std::vector<MathWord> list{};
    bool flattened = false; ///< A fraction or root was too wide, and is written along the line.
};

MathWords setWords(const Markup& markup, const QFont& font, double widest);

} // namespace epiphase

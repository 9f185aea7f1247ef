#pragma once

#include "core/base/input_error.h"

#include <algorithm>

namespace epiphase {

/// A statement or an expression of a script, in any of the languages.
struct Code {
    enum class Kind {
        Unread,  ///< It was not understood. The parts are the names that it could set.
        Nothing, ///< None, NULL, or a statement without effect.
        Number,  ///< The text has its digits, or is "true" or "false".
        String,
        Name,
        Operator, ///< The text is its sign.
        List,     ///< A tuple, Python's list or Julia's vector.
        Array,    ///< Its items are joined side by side.
        Named,    ///< An argument or item that is given by the name in the text.
        Spread,   ///< Python's *x, whose text is the star, and **x; Julia's x... and R's dots.
        Slice,    ///< From, to and step. The end is left out.
        Call,     ///< The function, then the arguments. In MATLAB it may be an index.
        Index,    ///< The array, then the subscripts. The text is "view" for Julia's views.
        Field,
        Function,      ///< The body, then the parameters.
        Class,         ///< The body, then the base classes.
        Decorated,     ///< Python's decorator, then the function or class.
        Assign,        ///< The target, then the value. The text is the sign, if it is one such as +=.
        Global,        ///< The parts are names that belong to the whole script.
        If,            ///< The condition and two branches.
        For,           ///< The target, the items and the body. Its value is the list of the body's values.
        Comprehension, ///< The same, but the target is not set outside it.
        While,         ///< The body of a loop whose rounds cannot be counted.
        Handler,       ///< What is run only after an error.
        Block,
        Return,
    };

    Kind kind = Kind::Nothing;
    Position at{}; ///< The length is 0 if it goes on past its line.
    std::vector<Code> parts{};
    std::string text{};
};

inline bool isOneOfWords(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

} // namespace epiphase

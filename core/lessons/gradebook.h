#pragma once

#include "core/lessons/answers.h"
#include "core/view/report/csv.h"

#include <filesystem>

namespace epiphase {

/// The answers of a class. They are marked here against the lesson, since a file could claim anything.
struct Gradebook {
    struct Entry {
        Text answer{};
        Mark mark = Mark::Unanswered;
    };

    struct Row {
        std::string student{};
        std::string file{};
        std::vector<Entry> entries{}; ///< One for each of `steps`.

        [[nodiscard]] int score() const;
    };

    std::vector<int> steps{};    ///< The numbers of the steps that have a task, from 1.
    std::vector<Row> rows{};     ///< In order of name.
    std::vector<Text> skipped{}; ///< Each file that could not be used, with the reason.
};

/// Reads every file in the folder and in those inside it. Throws InputError if there are too many.
Gradebook collectAnswers(const Lesson& lesson, const std::filesystem::path& folder);
void writeGradebook(std::ostream& out, const Gradebook& book, const Wording& wording, const CsvStyle& style);

} // namespace epiphase

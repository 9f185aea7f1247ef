#include "core/view/report/csv.h"

#include "core/base/capacity.h"
#include "core/base/numbers.h"
#include "core/solve/past.h"
#include "core/solve/trajectory.h"

#include <boost/iterator/counting_iterator.hpp>
#include <future>

namespace epiphase {
namespace {

/// The time of a blow-up is known to this fraction of the time span.
constexpr double blowUpUncertainty = 1e-6;

constexpr int cellDigits = 10;
constexpr int rowsPerBlock = 1024;

int stepAt(const Trajectory& orbit, double time) {
    using Step = boost::counting_iterator<int>;
    return *std::partition_point(Step(0), Step(std::max(orbit.steps() - 1, 0)),
                                 [&](int step) { return orbit.time(step + 1) <= time; });
}

class DataWriter {
public:
    DataWriter(std::ostream& out, const Wording& wording, const CsvStyle& style)
        : out_(out), wording_(wording), style_(style) {}

    [[nodiscard]] std::string text(const Text& words) const {
        const std::string plain = words.render(wording_);
        return parseNumber(formatted(plain)) ? plain : csvText(plain, style_);
    }

    void row(const std::vector<std::string>& cells) {
        for (const std::string& cell : cells)
            out_ << (&cell == cells.data() ? "" : std::string(1, style_.separator)) << cell;
        out_ << "\r\n";
    }

    void points(const Picture& picture, const Plot& plot, const Text& name, const Path& path, double gain) {
        const auto number = [&](double value) {
            return withDecimalMark(formatNumber(value, cellDigits), style_.decimalMark);
        };
        for (const Point point : name.empty() ? Path{} : path)
            row({text(picture.title), text(name), text(plot.x.label), number(plot.x.valueAt(point.x)),
                 text(plot.y.label), number(plot.y.valueAt(point.y) / gain)});
    }

private:
    [[nodiscard]] std::string formatted(std::string number) const {
        std::ranges::replace(number, style_.decimalMark, '.');
        return number;
    }

    std::ostream& out_;
    const Wording& wording_;
    const CsvStyle& style_;
};

} // namespace

std::string csvText(std::string text, const CsvStyle& style) {
    if (const auto first = text.find_first_not_of(' ');
        first != std::string::npos &&
        std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos)
        text.insert(0, "'");
    if (text.find_first_of(std::string(",;\t\"\r\n") + style.separator) == std::string::npos)
        return text;
    std::string quoted = "\"";
    for (const char c : text)
        quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

int rowsFor(Range times, double spacing) {
    if (!(spacing > 0))
        throw InputError(Text::tr("The spacing of the rows must be above zero."));
    const double rows = std::ceil(times.width() / spacing * (1 - roundingSlack)) + 1;
    if (!(rows <= capacity::outputRows))
        throw InputError(
            Text::tr("That makes more than %1 rows. Space them more widely.").arg(capacity::outputRows));
    return static_cast<int>(rows);
}

void writeSolution(std::ostream& out, const Scene& scene, const SolutionColumns& columns,
                   const Trajectory& orbit, Range times, double spacing) {
    const Model& model = *scene.model;
    // The time of a blow-up is known only to the tolerance, so the rows stop just short of it.
    const double reliableEnd =
        orbit.failed() ? orbit.endTime() - blowUpUncertainty * (orbit.endTime() - times.low) : infinity;
    const int rows = rowsFor(times, spacing);
    const auto block = [&](int first) {
        std::string text;
        text.reserve(rowsPerBlock * (columns.names.size() + 1) * (cellDigits + 6));
        Evaluator quantities(columns.values, scene.runSettings.parameters);
        supplyPast(quantities, model, scene.runSettings.parameters, orbit);
        Values state = orbit.stateAt(times.low);
        int step = stepAt(orbit, times.low + first * spacing);
        for (int row = first; row < std::min(first + rowsPerBlock, rows); ++row) {
            const double time = row + 1 == rows ? times.high : times.low + row * spacing;
            if (time > reliableEnd)
                break;
            if (time < orbit.startTime())
                continue;
            while (step + 1 < orbit.steps() && orbit.time(step + 1) <= time)
                ++step;
            if (time >= orbit.endTime())
                state = orbit.endState();
            else
                orbit.stateWithin(
                    step, Range{}.clamp(Range{orbit.time(step), orbit.time(step + 1)}.fractionOf(time)),
                    state.data());
            quantities.run(state.data(), time);
            appendNumber(text, time, 14);
            for (int k = 0; k < std::ssize(columns.names); ++k)
                appendNumber(text += ',', k < model.size() ? state[k] : quantities.beyondRounding(k),
                             cellDigits);
            text += '\n';
        }
        return text;
    };
    out << 't';
    for (const std::string& name : columns.names)
        out << ',' << csvText(name, {});
    out << '\n';
    // Formatting the numbers costs more than computing them, so a second thread takes every other block.
    for (int first = 0; first < rows && out; first += 2 * rowsPerBlock) {
        auto second = std::async(std::launch::async | std::launch::deferred, block, first + rowsPerBlock);
        out << block(first);
        out << second.get();
    }
}

void writePlottedData(std::ostream& out, std::span<const Picture> pictures, const Wording& wording,
                      const CsvStyle& style) {
    Wording plain = wording;
    plain.typeset = false;
    plain.decimalMark = style.decimalMark;
    DataWriter writer(out, plain, style);
    if (std::ranges::any_of(pictures, [](const Picture& picture) { return picture.plot.has_value(); }))
        writer.row({"panel", "curve", "x_axis", "x", "y_axis", "y"});
    for (const Picture& picture : pictures) {
        if (!picture.plot)
            continue;
        for (const Curve& curve : picture.plot->curves)
            for (const Path& path : curve.paths)
                writer.points(picture, *picture.plot, curve.name, path, curve.gain);
        for (const HeatMapRow& row : picture.plot->heatMapRows)
            writer.points(picture, {.x = {{}, picture.plot->x.label}, .y = {{}, row.name}}, row.name,
                          row.values, 1);
        for (const Marker& marker : picture.plot->markers)
            writer.points(picture, *picture.plot, marker.name, {marker.at}, marker.gain);
    }
    // A table has columns of its own, so it is written only when it is asked for alone.
    plain.minDigits = std::numeric_limits<double>::digits10;
    for (const Block& block : pictures.size() == 1 && !pictures[0].plot ? std::span(pictures[0].blocks)
                                                                        : std::span<const Block>()) {
        if (!block.text.empty())
            writer.row({writer.text(block.text)});
        for (const std::vector<Cell>& cells : block.rows) {
            std::vector<std::string> row(cells.size());
            std::ranges::transform(cells, row.begin(),
                                   [&](const Cell& cell) { return writer.text(cell.text); });
            writer.row(row);
        }
    }
}

} // namespace epiphase

#include "core/base/capacity.h"
#include "core/base/dates.h"
#include "core/base/unicode.h"
#include "core/data/table/workbook.h"
#include "core/data/table/xml_part.h"
#include "core/data/table/zip_archive.h"

namespace epiphase {
namespace {

/// Whether a number format displays a date. Quoted text, escaped letters and brackets such as [Red] are
/// ignored.
bool showsADate(std::string_view format) {
    char closing = 0;
    for (std::size_t k = 0; k < format.size(); ++k) {
        const char c = format[k];
        if (closing != 0)
            closing = c == closing ? '\0' : closing;
        else if (c == '"' || c == '[')
            closing = c == '[' ? ']' : '"';
        else if (c == '\\' || c == '_' || c == '*')
            ++k;
        else if (c == 'd' || c == 'y' || format.substr(k).starts_with("mmm"))
            return true;
    }
    return false;
}

/// Whether each cell style is a date format, by style index.
std::vector<bool> dateStylesIn(const XmlPart& styles) {
    std::map<int, bool> isDate{{14, true}, {15, true}, {16, true}, {17, true}, {22, true}};
    for (const pugi::xml_node format : childNamed(styles.root(), "numFmts").children())
        isDate[format.attribute("numFmtId").as_int()] =
            showsADate(lowerCase(format.attribute("formatCode").value()));
    std::vector<bool> dates;
    for (const pugi::xml_node style : childrenNamed(childNamed(styles.root(), "cellXfs"), "xf"))
        dates.push_back(isDate[style.attribute("numFmtId").as_int()]);
    return dates;
}

SheetCell richText(pugi::xml_node node) {
    std::string text = childNamed(node, "t").text().get();
    for (const pugi::xml_node run : childrenNamed(node, "r"))
        text += childNamed(run, "t").text().get();
    return SheetCell::ofText(text);
}

/// The zero-based column of a reference such as "AB12".
std::optional<int> columnIn(std::string_view reference) {
    constexpr int alphabet = 26;
    int column = 0;
    for (const char c : reference.substr(0, 3))
        if (c >= 'A' && c <= 'Z')
            column = column * alphabet + (c - 'A' + 1);
    return column > 0 ? std::optional(column - 1) : std::nullopt;
}

class Xlsx : public Workbook {
public:
    Xlsx(std::string_view archive, const XmlPart& book) : archive_(archive) {
        std::map<std::string, std::string> pathsById;
        std::map<std::string, std::string> pathsByKind;
        const XmlPart links(archive, "xl/_rels/workbook.xml.rels");
        for (const pugi::xml_node link : links.root().children()) {
            const std::string target = link.attribute("Target").value();
            const std::string kind = link.attribute("Type").value();
            const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
            pathsById[link.attribute("Id").value()] = path;
            pathsByKind[kind.substr(kind.rfind('/') + 1)] = path;
        }
        for (const pugi::xml_node entry : childrenNamed(childNamed(book.root(), "sheets"), "sheet")) {
            if (std::string_view(entry.attribute("state").as_string("visible")) != "visible")
                continue;
            names_.push_back(SheetCell::ofText(entry.attribute("name").value()).text);
            paths_.push_back(pathsById[attributeNamed(entry, "id").value()]);
        }
        const XmlPart shared(archive, pathsByKind["sharedStrings"]);
        for (const pugi::xml_node item : childrenNamed(shared.root(), "si"))
            strings_.push_back(richText(item));
        dateStyles_ = dateStylesIn(XmlPart(archive, pathsByKind["styles"]));
        const bool from1904 = childNamed(book.root(), "workbookPr").attribute("date1904").as_bool();
        dayZero_ = *dateOf(from1904 ? CalendarDate{1904, 1, 1} : spreadsheetDayZero);
    }

    [[nodiscard]] std::vector<std::string> sheetNames() const override { return names_; }

    [[nodiscard]] Sheet sheet(int index) const override {
        const XmlPart part(archive_, paths_.at(index));
        Sheet result;
        int row = 0;
        for (const pugi::xml_node line : childrenNamed(childNamed(part.root(), "sheetData"), "row")) {
            row = std::clamp(line.attribute("r").as_int(row + 1), 1, capacity::tableRows + 1);
            int column = -1;
            for (const pugi::xml_node cell : childrenNamed(line, "c")) {
                column = columnIn(cell.attribute("r").value()).value_or(column + 1);
                result.set(row - 1, column, contentOf(cell));
            }
        }
        return result;
    }

private:
    [[nodiscard]] SheetCell contentOf(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").as_string("n");
        const pugi::xml_text value = childNamed(cell, "v").text();
        if (type == "inlineStr")
            return richText(childNamed(cell, "is"));
        // A program that does not calculate saves formulas without their values.
        if (const pugi::xml_node formula = childNamed(cell, "f"); formula && value.empty() && type == "n")
            return SheetCell::ofText(std::string("=") + formula.text().get());
        if (value.empty())
            return {};
        if (type == "s" && value.as_uint() >= strings_.size())
            refuseDamagedWorkbook();
        if (type == "s")
            return strings_[value.as_uint()];
        if (type == "b")
            return {value.as_bool() ? "TRUE" : "FALSE"};
        if (type != "n")
            return SheetCell::ofText(value.get());
        const SheetCell number = SheetCell::ofNumber(trimmed(value.get()));
        const unsigned style = cell.attribute("s").as_uint();
        const bool isDate = style < dateStyles_.size() && dateStyles_[style];
        return isDate && number.number && isInCalendar(dayZero_ + *number.number) ? dateCell(*number.number)
                                                                                  : number;
    }

    [[nodiscard]] SheetCell dateCell(double serial) const {
        constexpr int minutesInADay = 24 * 60;
        const double minutes = std::round(serial * minutesInADay);
        const double days = std::floor(minutes / minutesInADay);
        const auto minute = static_cast<int>(minutes - days * minutesInADay);
        const std::string date = isoDate(dayZero_ + static_cast<int>(days));
        if (minute == 0)
            return {date};
        return {date + " " + std::to_string(minute / 60) + (minute % 60 < 10 ? ":0" : ":") +
                std::to_string(minute % 60)};
    }

    std::string_view archive_;
    std::vector<std::string> names_;
    std::vector<std::string> paths_;
    std::vector<SheetCell> strings_;
    std::vector<bool> dateStyles_;
    Date dayZero_ = 0;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(std::string_view archive) {
    const XmlPart book(archive, "xl/workbook.xml");
    return book.root() ? std::make_unique<Xlsx>(archive, book) : nullptr;
}

} // namespace epiphase

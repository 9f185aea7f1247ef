#include "core/base/capacity.h"
#include "core/base/dates.h"
#include "core/base/unicode.h"
#include "core/data/table/workbook.h"
#include "core/data/table/xml_part.h"
#include "core/data/table/zip_archive.h"

#include <charconv>
#include <cmath>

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
    std::map<int, bool> isDate;
    // The built-in formats of ECMA-376, part 1, 18.8.30. From 27 on they are those of East Asia and Thailand.
    for (const int id :
         {14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 77, 81})
        isDate[id] = true;
    for (const pugi::xml_node format : childNamed(styles.root(), "numFmts").children())
        isDate[format.attribute("numFmtId").as_int()] =
            showsADate(lowerCase(format.attribute("formatCode").value()));
    std::vector<bool> dates;
    for (const pugi::xml_node style : childrenNamed(childNamed(styles.root(), "cellXfs"), "xf"))
        dates.push_back(isDate[style.attribute("numFmtId").as_int()]);
    return dates;
}

/// A character that XML cannot hold is written as _x000D_, and a literal underscore before such a text as
/// _x005F_.
SheetCell unescapedText(std::string_view text) {
    constexpr std::size_t escapeLength = 7;
    std::string result;
    while (!text.empty()) {
        unsigned code = 0;
        const bool isEscape =
            text.size() >= escapeLength && text.starts_with("_x") && text[6] == '_' &&
            std::from_chars(text.data() + 2, text.data() + 6, code, 16).ptr == text.data() + 6;
        if (!isEscape)
            result += text.front();
        else if (code != '\r' && code != 0 && (code < 0xd800 || code >= 0xe000))
            result += toUtf8(std::u32string(1, code));
        text.remove_prefix(isEscape ? escapeLength : 1);
    }
    return SheetCell::ofText(result);
}

/// The parts that a part refers to, by the relationship's id and by the last word of its type.
struct Relationships {
    std::map<std::string, std::string> byId;
    std::map<std::string, std::string> byType;

    /// The package's own relationships are those of the empty name.
    Relationships(std::string_view archive, const std::string& part) {
        const std::string folder = part.substr(0, part.rfind('/') + 1);
        const XmlPart links(archive, folder + "_rels/" + part.substr(folder.size()) + ".rels");
        for (const pugi::xml_node link : childrenNamed(links.root(), "Relationship")) {
            const std::string target = link.attribute("Target").value();
            const std::string type = link.attribute("Type").value();
            byId[link.attribute("Id").value()] = byType[type.substr(type.rfind('/') + 1)] =
                resolved(target.starts_with('/') ? target : folder + target);
        }
    }

    /// Removes the dot segments of a path (RFC 3986, 5.2.4), and its first slash.
    static std::string resolved(std::string_view path) {
        std::string result;
        for (std::size_t from = 0, end = 0; from < path.size(); from = end + 1) {
            end = std::min(path.find_first_of("/\\", from), path.size());
            const std::string_view segment = path.substr(from, end - from);
            if (segment == "..")
                result.resize(result.empty() ? 0 : result.rfind('/'));
            else if (!segment.empty() && segment != ".")
                result.append("/").append(segment);
        }
        return result.erase(0, 1);
    }
};

SheetCell richText(pugi::xml_node node) {
    std::string text = childNamed(node, "t").text().get();
    for (const pugi::xml_node run : childrenNamed(node, "r"))
        text += childNamed(run, "t").text().get();
    return unescapedText(text);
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
    Xlsx(std::string_view archive, const XmlPart& book, Relationships links) : archive_(archive) {
        for (const pugi::xml_node entry : childrenNamed(childNamed(book.root(), "sheets"), "sheet")) {
            if (std::string_view(entry.attribute("state").as_string("visible")) != "visible")
                continue;
            names_.push_back(SheetCell::ofText(entry.attribute("name").value()).text);
            paths_.push_back(links.byId[attributeNamed(entry, "id").value()]);
        }
        const XmlPart shared(archive, links.byType["sharedStrings"]);
        for (const pugi::xml_node item : childrenNamed(shared.root(), "si"))
            strings_.push_back(richText(item));
        dateStyles_ = dateStylesIn(XmlPart(archive, links.byType["styles"]));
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
            return unescapedText(value.get());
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
    const std::string stated = Relationships(archive, "").byType["officeDocument"];
    const std::string name = stated.empty() ? "xl/workbook.xml" : stated;
    const XmlPart book(archive, name);
    return localName(book.root()) == "workbook"
               ? std::make_unique<Xlsx>(archive, book, Relationships(archive, name))
               : nullptr;
}

} // namespace epiphase

#include "core/base/capacity.h"
#include "core/data/table/workbook.h"
#include "core/data/table/xml_part.h"

#include <set>

namespace epiphase {
namespace {

/// Limits the recursion into nested row groups and text spans. Real files stay far below it.
constexpr int maxOdsNesting = 20;

void appendText(pugi::xml_node node, std::string& text, int depth = 0) {
    for (const pugi::xml_node child : node.children()) {
        const std::string_view name = localName(child);
        if (name == "s" || name == "tab" || name == "line-break" || name == "p")
            text += ' ';
        // The spaces that indent a cell's elements are no part of its text.
        text += depth > 0 ? child.value() : "";
        if (name != "annotation" && depth < maxOdsNesting)
            appendText(child, text, depth + 1);
    }
}

SheetCell contentOf(pugi::xml_node cell) {
    const bool isError = std::string_view(cell.attribute("calcext:value-type").value()) == "error";
    if (const pugi::xml_attribute date = attributeNamed(cell, "date-value"))
        return SheetCell::ofText(date.value());
    if (const pugi::xml_attribute number = attributeNamed(cell, "value"); number && !isError)
        return SheetCell::ofNumber(number.value());
    std::string text;
    appendText(cell, text);
    return SheetCell::ofText(text);
}

/// The index after a row or cell with a repeat count. It is clamped, since trailing empty ones may repeat
/// millions of times.
int indexAfterRepeats(int position, pugi::xml_node node, std::string_view repeats) {
    return position + std::clamp(attributeNamed(node, repeats).as_int(1), 1, capacity::tableRows + 1);
}

void readRow(pugi::xml_node line, int firstRow, int endRow, Sheet& sheet) {
    int column = 0;
    for (const pugi::xml_node cell : line.children()) {
        if (!localName(cell).ends_with("table-cell"))
            continue;
        column = std::min(column, capacity::tableRows);
        const int endColumn = indexAfterRepeats(column, cell, "number-columns-repeated");
        const SheetCell content = contentOf(cell);
        for (int row = firstRow; row < endRow && !content.text.empty(); ++row)
            for (int each = column; each < endColumn; ++each)
                sheet.set(row, each, content);
        column = endColumn;
    }
}

void readRows(pugi::xml_node group, int& row, Sheet& sheet, int depth = 0) {
    for (const pugi::xml_node child : group.children()) {
        if (localName(child) == "table-row") {
            row = std::min(row, capacity::tableRows);
            const int endRow = indexAfterRepeats(row, child, "number-rows-repeated");
            readRow(child, row, endRow, sheet);
            row = endRow;
        } else if (localName(child).starts_with("table-") && depth < maxOdsNesting) {
            readRows(child, row, sheet, depth + 1);
        }
    }
}

class Ods : public Workbook {
public:
    explicit Ods(std::string_view archive)
        : content_(archive, "content.xml", XmlPart::Spaces::BetweenElements) {
        std::set<std::string_view> hiddenStyles;
        for (const pugi::xml_node style : childNamed(content_.root(), "automatic-styles").children())
            if (!attributeNamed(childNamed(style, "table-properties"), "display").as_bool(true))
                hiddenStyles.insert(attributeNamed(style, "name").value());
        for (const pugi::xml_node table :
             childrenNamed(childNamed(childNamed(content_.root(), "body"), "spreadsheet"), "table"))
            if (!hiddenStyles.contains(attributeNamed(table, "style-name").value()))
                tables_.push_back(table);
    }

    [[nodiscard]] std::vector<std::string> sheetNames() const override {
        std::vector<std::string> names;
        for (const pugi::xml_node table : tables_)
            names.push_back(SheetCell::ofText(attributeNamed(table, "name").value()).text);
        return names;
    }

    [[nodiscard]] Sheet sheet(int index) const override {
        Sheet result;
        int row = 0;
        readRows(tables_.at(index), row, result);
        return result;
    }

private:
    XmlPart content_;
    std::vector<pugi::xml_node> tables_;
};

} // namespace

std::unique_ptr<Workbook> openOds(std::string_view archive) {
    auto book = std::make_unique<Ods>(archive);
    return book->sheetNames().empty() ? nullptr : std::move(book);
}

} // namespace epiphase

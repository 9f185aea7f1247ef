#include "core/language/notation/paste/function_body.h"

#include "core/base/capacity.h"
#include "core/base/unicode.h"
#include "core/language/notation/paste/code_lines.h"
#include "core/language/notation/paste/statements.h"
#include <algorithm>

namespace epiphase {
namespace {

Pieces asGlobal(Pieces pieces) {
    for (Piece& piece : pieces)
        piece.global = true;
    return pieces;
}

/// What people add to a pasted function. No program has such a line.
bool isOwnLine(const Pieces& pieces, CodeLanguage language) {
    const std::size_t colon = findOutside(pieces, {":"});
    const std::string keyword = lowerCase(textOf(slice(pieces, 0, colon)));
    const bool hasKeyword =
        colon < pieces.size() &&
        Piece::word(keyword, {}).isAnyOf({"infected", "newinfections", "lyapunov", "dulac", "compound"});
    const bool isInitialValue =
        matches(pieces, 0, {anyWord, "(", language == CodeLanguage::Matlab ? "0" : anyNumber, ")", "="});
    const bool hasRange = matches(pieces, findOutside(pieces, {"in"}) + 1, {"["}) && !isControl(pieces);
    const bool isLimit = findOutside(pieces, {"=", "<-", "(", "&", "|"}) == pieces.size() &&
                         findOutside(pieces, {"<", ">", "<=", ">="}) < pieces.size() &&
                         !matches(pieces, 0, {anyWord, anyWord}) && !isControl(pieces);
    return hasKeyword || isInitialValue || hasRange || isLimit || isEventLine(pieces);
}

Pieces sumOf(const List& list, Position at) {
    Pieces sum;
    for (const ListItem& item : list) {
        if (!sum.empty())
            sum.push_back(Piece::sign("+", at, 1));
        append(sum, item.value, 1);
    }
    for (Piece& piece : sum)
        piece.at = at;
    return bracketed(sum, at);
}

bool looksLikeStart(const std::string& name) {
    const std::string lower = lowerCase(name);
    const bool isNumbered = lower.ends_with('0') && !lower.starts_with('p') && !lower.starts_with('t');
    return isNumbered || lower == "ic" || lower == "state" || lower.find("ini") != std::string::npos ||
           lower.find("start") != std::string::npos;
}

class BodyReader {
public:
    BodyReader(const Code& code, const RateFunction& function)
        : code_(code), function_(function), body_{.locals = CodeValues(code.language),
                                                  .outside = CodeValues(code.language)} {}

    FunctionBody read(const std::optional<SolverCall>& call) && {
        readOutside(call);
        for (const Statement& statement : function_.code->body)
            readStatement(statement);
        for (const auto& [name, value] : function_.passed)
            if (!body_.locals.find(name) && !listIn(value))
                body_.locals.add({{Piece::word(name, value.front().at)}, asGlobal(value)});
        if (const auto at = body_.locals.changedItem())
            refuse(Piece::word(textOf(function_.result), *at));
        readRates();
        findStarts(call);
        nameVariables();
        writeOutState();
        return std::move(body_);
    }

private:
    [[noreturn]] void refuse(const Piece& cause) const {
        refuseCode(cause, function_.code->body, code_.language);
    }
    [[nodiscard]] bool isState(const Piece& piece) const {
        return piece.is(function_.state.text) && !piece.global;
    }

    void readOutside(const std::optional<SolverCall>& call) {
        Statements statements = code_.outside;
        if (call && call->caller) {
            statements.insert(statements.begin(), call->caller->body.begin(), call->caller->body.end());
            for (const Pieces& argument : call->caller->arguments)
                statements.push_back({argument});
        }
        for (const auto& [name, value] : function_.passed)
            for (const ListItem& item : body_.outside.listOf(value).value_or(List{}))
                if (item.name)
                    body_.outside.add({{*item.name}, item.value});
        for (const Statement& statement : statements) {
            if (isOwnLine(statement.pieces, code_.language))
                body_.ownLines.push_back(statement);
            else if (!isControl(statement.pieces))
                for (const CodeAssignment& assignment : assignmentsIn(statement, code_.language))
                    body_.outside.add(assignment);
        }
    }

    void readStatement(const Statement& statement) {
        const Pieces& pieces = statement.pieces;
        if (isOwnLine(pieces, code_.language))
            return body_.ownLines.push_back(statement);
        if (isControl(pieces))
            refuse(pieces[0]);
        if (const std::size_t sign = findOutside(pieces, {"+=", "-=", "*=", "/="}); sign < pieces.size())
            refuse(pieces[sign]);
        for (CodeAssignment assignment : assignmentsIn(statement, code_.language)) {
            if (namesAnItem(assignment))
                continue;
            assignment.value = withOuterParts(assignment.value);
            if (assignment.target.size() == 1 && isItemName(assignment.target[0]))
                refuse(assignment.target[0]);
            body_.locals.add(assignment);
        }
    }

    [[nodiscard]] bool isItemName(const Piece& name) const {
        return std::ranges::any_of(itemNames_, [&](const auto& item) { return item.second.is(name.text); });
    }

    [[nodiscard]] bool isLocalList(const Piece& name) const {
        return !isState(name) && (body_.locals.listOf({name}) || textOf(function_.result) == name.text);
    }

    /// Takes note of "S = y[0]" and "beta = p[1]".
    bool namesAnItem(const CodeAssignment& assignment) {
        const auto& [target, value, comment] = assignment;
        const std::optional<Part> part = partAfter(value, 0, code_.language);
        const bool isItem =
            target.size() == 1 && target[0].isWord() && part && part->index && part->end == value.size();
        if (!isItem || isLocalList(value[0]) || itemNames_.contains({value[0].text, *part->index}))
            return false;
        nameItem(value[0], *part->index, target[0], comment);
        return true;
    }

    void nameItem(const Piece& list, std::size_t index, const Piece& name, const std::string& comment) {
        itemNames_[{list.text, index}] = name;
        const auto passed = function_.passed.find(list.text);
        const std::optional<List> values =
            body_.outside.listOf(passed == function_.passed.end() ? Pieces{list} : passed->second);
        if (!isState(list) && values && index < values->size())
            body_.locals.add({{name}, asGlobal((*values)[index].value), comment});
    }

    /// Gives a name to each field and item, but for the items of the state, whose names may be yet to come.
    Pieces withOuterParts(Pieces pieces) {
        for (std::size_t i = 0; i < pieces.size();) {
            const Piece owner = pieces[i];
            const std::optional<Part> part = partAfter(pieces, i, code_.language);
            if (!part || (part->index && (isState(owner) || code_.functionNamed(owner.text)))) {
                ++i;
                continue;
            }
            Piece name = part->index ? nameOfItem(owner, *part->index) : nameOfField(owner, part->field);
            name.at = spanOf(owner.at, pieces[part->end - 1].at);
            replace(pieces, i, part->end, {name});
        }
        return pieces;
    }

    Piece nameOfField(const Piece& owner, Piece field) {
        if (owners_.try_emplace(field.text, owner.text).first->second != owner.text)
            refuse(field);
        field.global = !isState(owner);
        return field;
    }

    Piece nameOfItem(const Piece& list, std::size_t index) {
        if (const auto known = itemNames_.find({list.text, index}); known != itemNames_.end())
            return known->second;
        Piece name = Piece::word(list.text + "_" + indexText(index, code_.language), list.at);
        if (!isLocalList(list)) {
            nameItem(list, index, name, {});
            return name;
        }
        const List items = body_.locals.listOf({list}).value_or(List{});
        if (index >= items.size())
            refuse(list);
        body_.locals.add({{name}, items[index].value});
        return name;
    }

    void readRates() {
        Pieces result = withOuterParts(function_.result);
        // deSolve takes the rates as the first item of a list.
        if (const Pieces named = body_.locals.followed(result); matches(named, 0, {"list", "("}))
            if (const List items = itemsIn(insideOf(named, 1)); !items.empty())
                result = items.front().value;
        body_.rates = body_.locals.listOf(result).value_or(List{{std::nullopt, result}});
        if (body_.rates.empty() ||
            std::ranges::any_of(body_.rates, [](const ListItem& rate) { return rate.value.empty(); }))
            refuse(function_.code->name);
        if (std::ssize(body_.rates) > capacity::variables)
            throw InputError(Text::tr("A model can have at most %1 variables.").arg(capacity::variables),
                             result.front().at);
        std::set<std::string> taken;
        for (ListItem& rate : body_.rates) {
            const CodeValues::Value* named =
                rate.value.size() == 1 ? body_.locals.find(rate.value[0].text) : nullptr;
            if (named && named->changedAt)
                refuse(Piece::word(named->name.text, *named->changedAt));
            if (named && taken.insert(named->name.text).second)
                rate = {named->name, named->formula, named->comment};
        }
    }

    void findStarts(const std::optional<SolverCall>& call) {
        std::vector<Pieces> candidates;
        if (call && !call->start.empty())
            candidates.push_back(call->start);
        for (const CodeValues::Value& value : body_.outside.all())
            if (looksLikeStart(value.name.text) && body_.outside.listOf({value.name}))
                candidates.push_back({value.name});
        for (const Pieces& candidate : candidates)
            if (const List list = body_.outside.listOf(candidate).value_or(List{{std::nullopt, candidate}});
                body_.starts.empty() && list.size() == body_.rates.size())
                body_.starts = list;
    }

    [[nodiscard]] bool isInitialValueName(const std::string& name) const {
        return std::ranges::any_of(body_.starts,
                                   [&](const ListItem& start) { return start.name && start.name->is(name); });
    }

    [[nodiscard]] Piece variableAt(std::size_t k) const {
        if (const auto named = itemNames_.find({function_.state.text, k}); named != itemNames_.end())
            return named->second;
        const ListItem& rate = body_.rates[k];
        const Position at = rate.name ? rate.name->at : rate.value.front().at;
        const std::optional<Piece> start = body_.starts.empty() ? std::nullopt : body_.starts[k].name;
        const std::string byRate =
            rate.name && !isInitialValueName(rate.name->text) ? variableOfRate(rate.name->text) : "";
        const bool isFree = !byRate.empty() && byRate != "t" && !body_.locals.find(byRate) &&
                            !isItemName(Piece::word(byRate, at));
        if (isFree && (!start || isInitialValueName(byRate)))
            return Piece::word(byRate, at);
        if (start)
            return Piece::word(start->text, at);
        return Piece::word(
            function_.state.text + (body_.rates.size() > 1 ? "_" + indexText(k, code_.language) : ""), at);
    }

    void nameVariables() {
        for (const auto& [item, name] : itemNames_)
            if (item.first == function_.state.text && item.second >= body_.rates.size())
                refuse(name);
        for (std::size_t k = 0; k < body_.rates.size(); ++k)
            body_.variables.push_back(variableAt(k));
        // Named starts go by their names.
        const List given = body_.starts;
        for (const ListItem& start : given)
            for (std::size_t k = 0; start.name && k < given.size(); ++k)
                if (body_.variables[k].is(start.name->text))
                    body_.starts[k] = start;
    }

    [[nodiscard]] Pieces withVariables(Pieces pieces) const {
        List whole;
        for (const Piece& variable : body_.variables)
            whole.push_back({std::nullopt, {variable}});
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            const Pieces summed =
                matches(pieces, i, {"sum", "(", function_.state.text}) ? insideOf(pieces, i + 1) : Pieces{};
            if (const std::optional<List> terms =
                    summed.size() == 1 ? whole : sliceOf(whole, summed, code_.language))
                replace(pieces, i, i + summed.size() + 3,
                        sumOf(*terms, spanOf(pieces[i].at, summed.back().at)));
            const std::optional<Part> part =
                isState(pieces[i]) ? partAfter(pieces, i, code_.language) : std::nullopt;
            if (part && part->index && *part->index < whole.size())
                replace(pieces, i, part->end,
                        {Piece::word(body_.variables[*part->index].text,
                                     spanOf(pieces[i].at, pieces[part->end - 1].at))});
            else if (isState(pieces[i]) && whole.size() == 1)
                pieces[i].text = body_.variables[0].text;
        }
        return pieces;
    }

    void writeOutState() {
        for (ListItem& rate : body_.rates)
            rate.value = withVariables(rate.value);
        body_.locals.rewrite([&](const Pieces& formula) { return withVariables(formula); });
    }

    const Code& code_;
    const RateFunction& function_;
    FunctionBody body_;
    std::map<std::pair<std::string, std::size_t>, Piece> itemNames_; ///< By list and index.
    std::map<std::string, std::string> owners_;                      ///< Of fields: host.mu is not vector.mu.
};

} // namespace

FunctionBody readBody(const Code& code, const RateFunction& function, const std::optional<SolverCall>& call) {
    return BodyReader(code, function).read(call);
}

Pieces withPartsWrittenOut(Pieces formula, const CodeValues& outside, CodeLanguage language) {
    for (std::size_t i = formula.size(); i-- > 0;) {
        const bool isSum = matches(formula, i, {"sum", "(", anyWord, ")"});
        const std::optional<Part> part = isSum ? Part{.end = i + 4} : partAfter(formula, i, language);
        if (!part)
            continue;
        const Position at = spanOf(formula[i].at, formula[part->end - 1].at);
        const std::optional<List> list = outside.listOf({formula[isSum ? i + 2 : i]});
        const bool isKnownItem = list && part->index && *part->index < list->size();
        if (isKnownItem && i == 0 && part->end == formula.size())
            formula = (*list)[*part->index].value;
        else if (isKnownItem || (list && isSum))
            replace(formula, i, part->end, sumOf(isSum ? *list : List{(*list)[*part->index]}, at));
        else if (!part->index && !isSum)
            replace(formula, i, part->end, {Piece::word(part->field.text, at)});
    }
    return asGlobal(formula);
}

} // namespace epiphase

#include "core/data/table/cell_words.h"

#include "core/base/unicode.h"

#include <algorithm>

namespace epiphase {
namespace {

using Words = std::initializer_list<std::string_view>;

bool isAmong(std::string_view word, Words words) {
    return std::ranges::find(words, word) != words.end();
}

bool hasAny(std::string_view text, Words words) {
    return std::ranges::any_of(wordsIn(text), [&](const std::string& word) { return isAmong(word, words); });
}

bool isAscii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

std::string inPlainCharacters(std::string_view text) {
    constexpr std::u32string_view spaces = U"\u00a0\u2002\u2003\u2007\u2009\u202f\u3000";
    constexpr std::u32string_view invisible = U"\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff";
    std::u32string plain;
    for (const char32_t c : toCodePoints(text))
        if (const bool isFullWidth = c >= U'！' && c <= U'～'; isFullWidth)
            plain += c - U'！' + U'!';
        else if (invisible.find(c) == std::u32string_view::npos)
            plain += spaces.find(c) == std::u32string_view::npos ? c : U' ';
    return toUtf8(plain);
}

std::optional<TimeUnit> unitOf(std::string_view word) {
    if (isAmong(word, {"day", "days", "dia", "dias"}))
        return TimeUnit::Day;
    if (isAmong(word, {"week", "weeks", "wk", "epiweek", "isoweek", "ew", "semana", "semanas", "sem", "se"}))
        return TimeUnit::Week;
    if (isAmong(word, {"month", "months", "mes", "meses"}))
        return TimeUnit::Month;
    if (isAmong(word, {"year", "years", "isoyear", "ano", "anos"}))
        return TimeUnit::Year;
    return std::nullopt;
}

} // namespace

std::string cleanedCell(std::string_view text) {
    std::string cell = trimmed(isAscii(text) ? text : inPlainCharacters(text));
    if (cell.size() > 2 && cell.starts_with("=\"") && cell.ends_with('"'))
        return cell.substr(2, cell.size() - 3);
    if (cell.size() > 1 && cell.starts_with('\''))
        return cell.substr(1, cell.size() - (cell.ends_with('\'') ? 2 : 1));
    return cell;
}

std::string folded(std::string_view text) {
    constexpr std::u32string_view accented = U"áàâãéêíóôõúüçÁÀÂÃÉÊÍÓÔÕÚÜÇºª°−–—‐’";
    constexpr std::u32string_view bare = U"aaaaeeiooouucaaaaeeiooouucooo----'";
    if (isAscii(text))
        return lowerCase(std::string(text));
    std::u32string letters;
    for (const char32_t c : toCodePoints(text)) {
        const bool isCombiningMark = c >= 0x300 && c < 0x370;
        const std::size_t index = accented.find(c);
        if (!isCombiningMark)
            letters += index == std::u32string_view::npos ? c : bare[index];
    }
    return lowerCase(toUtf8(letters));
}

std::vector<std::string> wordsIn(std::string_view text) {
    std::vector<std::string> words;
    bool inWord = false;
    for (const char c : folded(text)) {
        const bool isLetter = c >= 'a' && c <= 'z';
        if (isLetter && !inWord)
            words.emplace_back();
        if (isLetter)
            words.back() += c;
        inWord = isLetter;
    }
    return words;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::u32string letters = toCodePoints(text);
    std::ranges::replace_if(
        letters, [](char32_t c) { return c < U' '; }, U' ');
    return shortened(toUtf8(letters), longest);
}

bool meansMissing(std::string_view cell) {
    return isAmong(folded(cell),
                   {"",   "na",  "n/a",  "n.a.", "#n/a", "<na>", "nan", "null", "\\n", "none", "missing",
                    "nd", "n/d", "#n/d", "s/d",  "s/i",  "?",    ".",   "..",   "...", "…"});
}

bool isDash(std::string_view cell) {
    return isAmong(folded(cell), {"-", "--"});
}

bool meansTotal(std::string_view cell) {
    return hasAny(cell, {"total", "totals", "totais", "subtotal", "sum", "soma", "mean", "average", "media"});
}

bool namesTime(std::string_view heading) {
    const std::vector<std::string> words = wordsIn(heading);
    const auto isTime = [](const std::string& word) {
        return unitOf(word) || isAmong(word, {"time", "times", "tempo", "date", "data", "dt", "hour", "hours",
                                              "hora", "horas"});
    };
    if (words.empty() || namesCases(heading))
        return false;
    const bool isT = folded(heading) == "t" || (words.front() == "t" && unitOf(words.back()));
    return isT || isTime(words.front()) || (words.size() == 2 && isTime(words.back()));
}

bool namesDate(std::string_view heading) {
    return hasAny(heading, {"date", "data", "dt"});
}

std::optional<TimeUnit> unitNamedIn(std::string_view heading) {
    std::optional<TimeUnit> finest;
    for (const std::string& word : wordsIn(heading))
        if (const auto unit = unitOf(word); unit && (!finest || *unit < *finest))
            finest = unit;
    return finest;
}

bool namesNewCases(std::string_view heading) {
    return hasAny(heading,
                  {"new", "novos", "incidence", "incidencia", "notificacoes", "provaveis", "admissions"});
}

bool namesPrevalence(std::string_view heading) {
    return hasAny(heading, {"active", "ativos", "prevalence", "prevalencia", "bed", "acamados", "internados",
                            "hospitalised", "hospitalized"});
}

bool namesCases(std::string_view heading) {
    return hasAny(heading, {"cases", "casos", "new", "novos", "incidence", "incidencia", "notificacoes",
                            "infected", "infectados"});
}

bool namesCount(std::string_view heading) {
    return namesCases(heading) || namesPrevalence(heading) ||
           hasAny(heading, {"count", "counts", "n", "value", "valor", "total", "deaths", "obitos", "mortes",
                            "confirmed", "confirmados", "freq", "frequency", "quantidade"});
}

bool namesPatientDetail(std::string_view heading) {
    return namesOnset(heading) || hasAny(heading, {"age", "idade", "sex", "sexo", "gender", "genero",
                                                   "outcome", "evolucao", "patient", "paciente"});
}

bool namesPlaceDetail(std::string_view heading) {
    return hasAny(heading, {"lat", "latitude", "long", "lon", "longitude", "fips", "uid", "id", "code", "cod",
                            "codigo", "iso", "ibge", "population", "populacao"});
}

std::optional<int> placeLevelOf(std::string_view heading) {
    const std::array<bool, 4> isAtLevel{
        hasAny(heading, {"country", "countries", "pais", "location", "entity"}),
        hasAny(heading, {"region", "regiao"}) && !hasAny(heading, {"who"}),
        hasAny(heading, {"state", "province", "estado", "provincia", "uf"}),
        hasAny(heading, {"county", "city", "district", "admin", "municipality", "municipio", "cidade",
                         "distrito", "bairro"})};
    const auto* const level = std::ranges::find(isAtLevel, true);
    return level == isAtLevel.end() || namesPlaceDetail(heading)
               ? std::nullopt
               : std::optional(static_cast<int>(level - isAtLevel.begin()));
}

bool namesOnset(std::string_view heading) {
    // DT_SIN_PRI is the date of the first symptoms in Brazil's notification system.
    return hasAny(heading, {"onset", "sintomas", "sin"});
}

bool namesBirth(std::string_view heading) {
    return hasAny(heading, {"birth", "born", "dob", "nasc", "nascimento"});
}

bool namesIsoWeek(std::string_view heading) {
    return hasAny(heading, {"iso", "isoweek", "isoyear"});
}

} // namespace epiphase

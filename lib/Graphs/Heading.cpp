#include "Graphs/Heading.h"

#include "Graphs/Lines.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

#include <array>
#include <string>

namespace gamec::graphs {
namespace {

/// What `node1` shares with `node7`, `node_a` with `node_b`, `a1` with `c3`, and `a` with `c`.
std::optional<StringRef> stemOf(StringRef name) {
  if (name.empty() || isNumeral(name))
    return std::nullopt;
  if (const StringRef stem = name.rtrim("0123456789"); stem.size() < name.size())
    return stem.size() <= 2 && !stem.equals_insensitive("id") ? "0" : stem;
  const StringRef stem = name.drop_back();
  const bool endsInLetter = stem.empty() || !llvm::isAlpha(stem.back()) ||
                            (name.back() != llvm::toLower(name.back()) && stem.upper() != stem);
  return endsInLetter ? std::optional(stem) : std::nullopt;
}

bool isWord(StringRef name) { return !name.empty() && !isNumeral(name); }

/// A row, and those below it.
struct Candidate {
  Row row;
  ArrayRef<Row> below;

  /// Whether any name below passes `test`.
  bool anyBelow(EndColumns ends, function_ref<bool(StringRef)> test) const {
    return llvm::any_of(below, [&](Row other) {
      return (test(fieldOf(other, ends.from).text) || test(fieldOf(other, ends.to).text)) &&
             !isSameRow(row, other);
    });
  }

  bool comesAgain() const {
    return anyBelow({}, [&](StringRef name) {
      return name == fieldOf(row, 0).text || name == fieldOf(row, 1).text;
    });
  }

  /// Whether a name of the row comes again below, or one of the same series does.
  bool resemblesRest(EndColumns ends = {}) const {
    return llvm::any_of(std::array{ends.from, ends.to}, [&](size_t column) {
      const StringRef name = fieldOf(row, column).text;
      const std::optional<StringRef> stem = stemOf(name);
      return !name.empty() && anyBelow(ends, [&](StringRef other) {
        return other == name || (stem && stemOf(other) == stem);
      });
    });
  }

  bool isWordOverNumbers(size_t column) const {
    const StringRef word = fieldOf(row, column).text;
    bool hasNumber = false;
    for (Row other : below) {
      const StringRef text = fieldOf(other, column).text;
      if (isNumeral(text))
        hasNumber = true;
      else if (!text.empty() && !isSameRow(row, other))
        return false;
    }
    return hasNumber && isWord(word) &&
           (llvm::any_of(word, llvm::isAlpha) || !llvm::isASCII(word.front()));
  }

  /// A missing weight is also a word over numbers.
  bool namesFurtherColumn() const {
    constexpr size_t mostColumns = 20;
    for (size_t column = 2; column < std::min(row.size(), mostColumns); ++column)
      if (!isMissingValue(row[column].text) && !row[column].text.equals_insensitive("inf") &&
          isWordOverNumbers(column))
        return true;
    return false;
  }

  /// Pandas and R give the column of row numbers no name.
  bool startsWithUnnamedColumn() const {
    return row.size() > 2 && row[0].empty() && !below.empty() &&
           llvm::none_of(below, [](Row other) { return other[0].empty(); });
  }

  bool namesRowNumbers() const {
    return row.size() > 2 && kindOfColumn(row[0].text) == ColumnKind::Key && isWordOverNumbers(0);
  }

  /// These name the ends even over single letters, unless those come near them.
  bool isUAndV() const {
    return fieldOf(row, 0).text == "u" && fieldOf(row, 1).text == "v" && below.size() > 1 &&
           !anyBelow({}, [](StringRef name) { return name.size() == 1 && name[0] >= 's'; });
  }

  bool hasPairedNames() const {
    const std::optional<EndColumns> ends = pairedColumnsOf(row);
    return ends && (!resemblesRest(*ends) || isUAndV());
  }

  bool isHeading() const {
    if (startsWithUnnamedColumn() || (hasPairedNames() && (!below.empty() || hasKnownNames())))
      return true;
    const Row names = row.take_front(2);
    if (below.empty() || llvm::any_of(names, [](Field field) { return isNumeral(field.text); }))
      return false;
    if (isWordOverNumbers(0) && (row.size() == 1 ? !anyBelow({}, isWord) : isWordOverNumbers(1)))
      return true;
    if (resemblesRest())
      return pairedColumnsOf(row) && namesFurtherColumn();
    return namesFurtherColumn() || hasKnownNames() || namesRowNumbers();
  }

  bool hasKnownNames() const {
    return row.size() > 1 && llvm::none_of(row.take_front(2), [](Field field) {
             return field.empty() || llvm::isDigit(field.text.back()) ||
                    kindOfColumn(field.text) == ColumnKind::Unknown;
           });
  }
};

Candidate candidateAt(ArrayRef<Row> rows, size_t index) {
  return {rows[index], rows.drop_front(index + 1)};
}

/// Titles may stand above a heading whose names leave no doubt, or in a spreadsheet above one that
/// fills more cells.
std::optional<size_t> findHeading(const Table &table) {
  constexpr size_t mostTitles = 8;
  const ArrayRef<Row> rows = table.rows;
  for (size_t index = 1; index <= mostTitles && index + 1 < rows.size(); ++index) {
    const Candidate above = candidateAt(rows, index - 1), next = candidateAt(rows, index);
    if (isNumeral(above.row[0].text) || above.hasPairedNames() || above.resemblesRest())
      break;
    const bool isWider = table.separator != ' ' && numFilled(next.row) > numFilled(above.row);
    if ((isWider || next.hasKnownNames()) && next.hasPairedNames())
      return index;
  }
  return candidateAt(rows, 0).isHeading() ? std::optional<size_t>(0) : std::nullopt;
}

/// R's `write.table` starts each row with its number in quotes, and gives that no column.
bool hasRowNumbersOfR(const Body &body) {
  size_t number = 0;
  return llvm::all_of(body.rows, [&](Row row) {
    return row.size() == body.heading.size() + 1 && row[0].isQuoted &&
           wholeNumberIn(row[0].text) == ++number;
  });
}

/// The first two columns that may hold vertices, where no two names go together.
Expected<EndColumns> likeliestEndsOf(const Sources &sources, Row heading) {
  SmallVector<size_t> named, keys;
  for (size_t column = 0; column < heading.size(); ++column) {
    const ColumnKind kind = kindOfColumn(heading[column].text);
    if (kind == ColumnKind::Attribute || heading[column].empty())
      continue;
    (kind == ColumnKind::Key ? keys : named).push_back(column);
  }
  const bool isTableOfVertices =
      heading[0].text.equals_insensitive("id") &&
      (heading[1].text.equals_insensitive("label") || heading[1].text.equals_insensitive("name"));
  if (named.size() < 2)
    llvm::append_range(named, keys);
  if (named.size() < 2 || isTableOfVertices)
    return sources.error(
        placeOf(heading), "this heading names no two columns for an edge's ends",
        {{{}, "give a table of edges, with columns such as 'source' and 'target'"}});
  return EndColumns{std::min(named[0], named[1]), std::max(named[0], named[1])};
}

Expected<EndColumns> endsOf(const Sources &sources, const Table &table, const Body &body) {
  const size_t width = body.heading.size();
  // Where spaces separate, a title has more words than the table has columns.
  const bool isTitle =
      width == 1 || (llvm::none_of(body.rows, [&](Row row) { return row.size() >= width; }) &&
                     (table.separator == ' ' || numFilled(body.heading) == 1));
  if (isTitle)
    return EndColumns();
  const std::optional<EndColumns> paired = pairedColumnsOf(body.heading);
  GAMEC_TRY_VALUE(ends, paired ? *paired : likeliestEndsOf(sources, body.heading));
  const size_t shift = hasRowNumbersOfR(body) ? 1 : 0;
  return EndColumns{ends.from + shift, ends.to + shift};
}

/// Drops a row of units below the heading, and one of totals at the end.
void dropUnitsAndTotals(const Sources &sources, ArrayRef<Row> &rows) {
  auto isUnit = [](Field field) {
    return field.empty() || field.text == "-" ||
           (!field.isQuoted && StringRef("([").contains(field.text.front()) &&
            llvm::none_of(field.text, llvm::isDigit));
  };
  if (rows.size() > 1 && llvm::all_of(rows.front(), isUnit)) {
    sources.warn(placeOf(rows.front()), "this line is read as units, and is skipped");
    rows = rows.drop_front();
  }
  auto isSum = [](Field field) { return field.empty() || isNumeral(field.text); };
  if (rows.size() > 1 && rows.back()[0].text.equals_insensitive("total") &&
      llvm::all_of(rows.back().drop_front(), isSum)) {
    sources.warn(placeOf(rows.back()), "this line is read as totals, and is skipped");
    rows = rows.drop_back();
  }
}

} // namespace

bool isSameRow(Row a, Row b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](Field left, Field right) { return left.text == right.text; });
}

Expected<Body> bodyOf(const Sources &sources, const Table &table) {
  const ArrayRef<Row> rows = table.rows;
  const std::optional<size_t> index = findHeading(table);
  if (!index) {
    const bool fitsCaption = rows[0].size() > 2 && rows[0].size() == table.caption.size();
    const std::optional<EndColumns> ends =
        fitsCaption ? pairedColumnsOf(table.caption) : std::nullopt;
    return ends ? Body{rows, table.caption, *ends} : Body{rows, {}, {}};
  }
  Body body{rows.drop_front(*index + 1), rows[*index], {}};
  if (body.rows.empty())
    return sources.error(placeOf(body.heading), "this file has a heading, and no edge below it");
  GAMEC_TRY(endsOf(sources, table, body).moveInto(body.ends));
  if (*index > 0)
    sources.warn(placeOf(rows[0]), "what stands above the heading is skipped");
  std::string note = "this line is read as a heading, and not as an edge";
  if (hasFurtherColumns(body.rows))
    note += "; the ends are in columns " + std::to_string(body.ends.from + 1) + " and " +
            std::to_string(body.ends.to + 1);
  sources.remark(placeOf(body.heading), note);
  dropUnitsAndTotals(sources, body.rows);
  return body;
}

void warnOfPossibleHeading(const Sources &sources, const Body &body) {
  const Candidate first = candidateAt(body.rows, 0);
  const bool hasWord = isWord(fieldOf(first.row, body.ends.from).text) ||
                       isWord(fieldOf(first.row, body.ends.to).text);
  bool isDoubtful = false;
  if (first.below.empty())
    isDoubtful = body.heading.empty() && first.row[0].text.size() > 2 && pairedColumnsOf(first.row);
  else if (!body.heading.empty())
    isDoubtful = hasWord && !first.anyBelow(body.ends, isWord);
  else if (first.resemblesRest())
    isDoubtful = pairedColumnsOf(first.row) && (first.hasKnownNames() || !first.comesAgain());
  else
    isDoubtful = hasWord || !first.anyBelow({}, isNumeral);
  if (isDoubtful)
    sources.warn(placeOf(first.row),
                 "this line is read as part of the graph, though it could be a heading",
                 {{{}, "start it with '#' if it is one, or else move it down"}});
}

} // namespace gamec::graphs

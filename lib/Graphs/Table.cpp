#include "Graphs/Table.h"

#include "Graphs/Lines.h"
#include "Graphs/RowSplitter.h"
#include "Support/Try.h"

namespace gamec::graphs {
namespace {

constexpr char fieldSeparators[] = {'\t', ';', ',', '|'};

/// As in `a b 0,5`, where spaces separate the fields.
bool hasDecimalComma(Row row) {
  const auto [ends, units] = row[0].text.rsplit(' ');
  return row.size() == 2 && ends.contains(' ') && isNumeral(units) && isDigits(row[1].text) &&
         row[0].text.end() + 1 == row[1].text.begin();
}

bool separatesFields(char separator, StringRef line) {
  RowSplitter splitter(separator);
  splitter.split(line);
  const Row row = splitter.fields;
  auto cutsQuote = [](Field field) { return !field.isQuoted && field.text.count('"') % 2 == 1; };
  return numFilled(row) > 1 && llvm::none_of(row, cutsQuote) &&
         !(separator == ',' && hasDecimalComma(row));
}

/// The first lines that may have two fields, without the attributes that NetworkX writes.
std::vector<StringRef> sampleLinesOf(StringRef text) {
  constexpr size_t mostLines = 200;
  std::vector<StringRef> sample;
  for (Lines lines(text); sample.size() < mostLines && lines.advance();) {
    const StringRef rest = text.substr(lines.words[0].begin() - text.begin());
    const StringRef line = rest.split('\n').first.split(" {").first;
    if (lines.words.size() > 1 ||
        llvm::any_of(fieldSeparators, [&](char each) { return separatesFields(each, line); }))
      sample.push_back(line);
  }
  return sample;
}

/// The one that separates the fields of most lines. A bar may also stand in names.
char separatorOf(ArrayRef<StringRef> sample) {
  char best = ' ';
  size_t bestCount = 0;
  for (const char separator : fieldSeparators) {
    const size_t count =
        llvm::count_if(sample, [&](StringRef line) { return separatesFields(separator, line); });
    const bool isLikely = separator != '|'
                              ? 2 * count >= sample.size()
                              : count > 0 && count == sample.size() &&
                                    (sample[0].contains(" | ") || !sample[0].rtrim().contains(' '));
    if (isLikely && count > bestCount)
      std::tie(best, bestCount) = std::pair(separator, count);
  }
  return best;
}

bool hasFieldsWithSpaces(char separator, ArrayRef<StringRef> sample) {
  RowSplitter splitter(separator);
  return llvm::any_of(sample, [&](StringRef line) {
    splitter.split(line);
    return numFilled(splitter.fields) > 1 &&
           llvm::any_of(splitter.fields, [](Field field) { return field.text.contains(' '); });
  });
}

/// Excel's first line, such as `sep=;`. A spreadsheet that saves it again pads it with separators.
std::optional<char> consumeSeparatorLine(StringRef &text) {
  StringRef line = text.ltrim().split('\n').first.ltrim('"');
  if (!line.consume_front_insensitive("sep=") || line.empty())
    return std::nullopt;
  const char separator = line.consume_front("\\t") ? '\t' : line.front();
  if (!line.substr(1).ltrim("\" \t,;").empty())
    return std::nullopt;
  text = text.substr(line.end() - text.begin());
  return separator;
}

/// The line under the heading of a table in Markdown.
bool isHorizontalRule(Row row) {
  return llvm::all_of(row, [](Field field) {
    return field.empty() || (field.text.contains("--") && field.text.trim("-:").empty());
  });
}

class TableReader {
public:
  TableReader(const Sources &sources, char separator, bool namesHaveSpaces)
      : sources(sources), namesHaveSpaces(namesHaveSpaces), bySeparator(separator) {
    table.separator = separator;
  }

  Expected<Table> read(StringRef text) {
    constexpr size_t mostFields = 20'000'000;
    for (size_t numFields = 0; !text.empty();) {
      if (table.rows.empty())
        readCaption(text.split('\n').first.ltrim());
      GAMEC_TRY_VALUE(row, takeRow(text));
      if (isHorizontalRule(row))
        continue;
      if ((numFields += row.size()) > mostFields)
        return sources.error(placeOf(row), "more than the limit of " + Twine(mostFields) +
                                               " fields in an edge list");
      table.rows.push_back(table.keep(row));
    }
    table.caption = table.keep(splitCaption());
    return std::move(table);
  }

private:
  void readCaption(StringRef line) {
    if (const StringRef mark = commentMarkOf(line); !mark.empty())
      caption = line.drop_front(mark.size());
  }

  Row splitCaption() {
    bySeparator.split(caption);
    return bySeparator.fields;
  }

  Expected<Row> takeRow(StringRef &text) {
    const StringRef start = text;
    text = bySeparator.split(start);
    if (table.separator != ' ' && lacksSeparator()) {
      const StringRef rest = bySpaces.split(start);
      if (!bySpaces.badQuote && bySpaces.fields.size() > 1 && isSplitAtSpaces()) {
        text = rest;
        return Row(bySpaces.fields);
      }
    }
    if (bySeparator.badQuote)
      return sources.error(*bySeparator.badQuote,
                           "this quote is not closed at the end of its field");
    return Row(bySeparator.fields);
  }

  /// Tabs also indent a line or its comment.
  bool lacksSeparator() const {
    const Row row = bySeparator.fields;
    return (table.separator == '\t' ? numFilled(row) : row.size()) <= 1;
  }

  /// Words on a line without the separator are one name only if other names have spaces too.
  bool isSplitAtSpaces() {
    if (bySeparator.badQuote || !placeOf(bySpaces.fields).contains(' '))
      return true;
    const bool isSplit = !namesHaveSpaces;
    const bool isClear = table.separator == '\t' && isSplit;
    if (!isClear && !std::exchange(hasWarned, true))
      sources.warn(placeOf(bySpaces.fields),
                   "this line lacks the separator of the others, so it is " +
                       Twine(isSplit ? "split into words" : "read as one name"));
    return isSplit;
  }

  const Sources &sources;
  const bool namesHaveSpaces;
  RowSplitter bySeparator, bySpaces{' '};
  Table table;
  StringRef caption;
  bool hasWarned = false;
};

} // namespace

size_t numFilled(Row row) {
  return llvm::count_if(row, [](Field field) { return !field.empty(); });
}

StringRef placeOf(Row row) { return spanOf(row.front().text, row.back().text); }

Expected<Table> readTable(const Sources &sources, StringRef text) {
  const std::optional<char> declared = consumeSeparatorLine(text);
  const std::vector<StringRef> sample = sampleLinesOf(text);
  const char separator = declared ? *declared : separatorOf(sample);
  return TableReader(sources, separator, hasFieldsWithSpaces(separator, sample)).read(text);
}

} // namespace gamec::graphs

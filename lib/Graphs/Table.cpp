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

/// A bar may also stand in names, as in `a|1 b|1`. Without spaces around it, every line must have
/// it.
bool mayHaveBars(StringRef text) {
  if (text.contains(" | "))
    return true;
  Lines first(text);
  first.advance();
  for (Lines lines(text); lines.advance();) {
    auto hasBar = [](StringRef word) { return word.contains('|'); };
    const size_t count = llvm::count_if(lines.words, hasBar);
    if (count == 0 || (count > 1 && first.words.size() > 1))
      return false;
  }
  return true;
}

/// The one that separates the fields of most lines.
char separatorOf(StringRef text, ArrayRef<StringRef> sample) {
  char best = ' ';
  size_t bestCount = 0;
  for (const char separator : fieldSeparators) {
    const size_t count =
        llvm::count_if(sample, [&](StringRef line) { return separatesFields(separator, line); });
    if (2 * count >= sample.size() && count > bestCount && (separator != '|' || mayHaveBars(text)))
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

/// Some lists end each line as a statement.
bool endInSeparator(char separator, ArrayRef<StringRef> sample) {
  return llvm::all_of(
      sample, [&](StringRef line) { return line.rtrim().take_back() == StringRef(&separator, 1); });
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
  TableReader(const Sources &sources, char separator, ArrayRef<StringRef> sample)
      : sources(sources), namesHaveSpaces(hasFieldsWithSpaces(separator, sample)),
        linesEndInSeparator(endInSeparator(separator, sample)), bySeparator(separator) {
    table.separator = separator;
  }

  Expected<Table> read(StringRef text) {
    constexpr size_t mostFields = 20'000'000;
    for (size_t numFields = 0; !text.empty();) {
      readComment(text.split('\n').first.ltrim());
      GAMEC_TRY_VALUE(row, takeRow(text));
      if (isHorizontalRule(row))
        continue;
      if ((numFields += row.size()) > mostFields)
        return sources.error(placeOf(row), "more than the limit of " + Twine(mostFields) +
                                               " fields in an edge list");
      table.rows.push_back(table.keep(row));
    }
    table.caption = table.keep(splitCaption());
    warnOfHashtags();
    return std::move(table);
  }

private:
  void readComment(StringRef line) {
    const StringRef mark = commentMarkOf(line);
    if (mark.empty())
      return;
    if (table.rows.empty())
      caption = line.drop_front(mark.size());
    if (hashtagLine.empty() && mark == "#" && !line.substr(1, 1).trim().empty())
      hashtagLine = line;
  }

  void warnOfHashtags() const {
    auto endsInHashtag = [](Row row) { return fieldOf(row, 1).text.take_front() == "#"; };
    if (!hashtagLine.empty() && llvm::any_of(table.rows, endsInHashtag))
      sources.warn(hashtagLine, "a line such as this is a comment, though names start with '#' too",
                   {{{}, "put such a name in quotes"}});
  }

  Row splitCaption() {
    bySeparator.split(caption);
    return bySeparator.fields;
  }

  Expected<Row> takeRow(StringRef &text) {
    const StringRef start = text;
    text = bySeparator.split(start);
    if (table.separator != ' ' && numFilled(bySeparator.fields) <= 1) {
      const StringRef rest = bySpaces.split(start);
      if (!bySpaces.badQuote && isSplitIntoWords()) {
        text = rest;
        return Row(bySpaces.fields);
      }
    }
    if (bySeparator.badQuote)
      return sources.error(*bySeparator.badQuote,
                           "this quote is not closed at the end of its field");
    return Row(bySeparator.fields);
  }

  /// For a line of which the separator makes only one field. Its words are one name if it has the
  /// separator all the same, or if other names have spaces too. A tab may only indent the line.
  bool isSplitIntoWords() {
    const Row words = bySpaces.fields;
    const bool hasSeparator =
        table.separator != '\t' && bySeparator.fields.size() > (linesEndInSeparator ? 2 : 1);
    if (words.size() <= 1)
      return !hasSeparator && !bySeparator.badQuote;
    if (bySeparator.badQuote || !placeOf(words).contains(' '))
      return true;
    if (hasSeparator)
      return false;
    if ((namesHaveSpaces || table.separator != '\t') && !std::exchange(hasWarned, true))
      sources.warn(placeOf(words),
                   "this line lacks the separator of the others, so it is " +
                       Twine(namesHaveSpaces ? "read as one name" : "split into words"));
    return !namesHaveSpaces;
  }

  const Sources &sources;
  const bool namesHaveSpaces, linesEndInSeparator;
  RowSplitter bySeparator, bySpaces{' '};
  Table table;
  StringRef caption, hashtagLine;
  bool hasWarned = false;
};

} // namespace

bool isMissingValue(StringRef text) {
  constexpr StringRef words[] = {"NA",   "N/A",  "n/a",  "NaN", "nan",
                                 "NULL", "null", "None", "-",   "?"};
  return llvm::is_contained(words, text) || startsWithSpreadsheetError(text);
}

size_t numFilled(Row row) {
  return llvm::count_if(row, [](Field field) { return !field.empty(); });
}

bool hasFurtherColumns(ArrayRef<Row> rows) {
  return llvm::any_of(rows, [](Row row) { return numFilled(row) > 2; });
}

StringRef placeOf(Row row) { return spanOf(row.front().text, row.back().text); }

Expected<Table> readTable(const Sources &sources, StringRef text) {
  const std::optional<char> declared = consumeSeparatorLine(text);
  const std::vector<StringRef> sample = sampleLinesOf(text);
  const char separator = declared ? *declared : separatorOf(text, sample);
  return TableReader(sources, separator, sample).read(text);
}

} // namespace gamec::graphs

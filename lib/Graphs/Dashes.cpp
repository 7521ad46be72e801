#include "Graphs/Dashes.h"

#include "Graphs/Lines.h"
#include "Support/Try.h"

#include "llvm/ADT/DenseSet.h"

#include <optional>

namespace gamec::graphs {
namespace {

/// A hyphen comes last, since names have those too.
constexpr StringRef dashes[] = {"<->",    "-->",    "->",     "\u2194", "\u2192", "---",
                                "--",     "\u2013", "\u2014", "\u2015", "\u2212", "\u2012",
                                "\u2010", "\u2011", "\uff0d", "-"};

bool isArrow(StringRef dash) { return dash == "->" || dash == "-->" || dash == "\u2192"; }

bool isDash(Field field) { return !field.isQuoted && llvm::is_contained(dashes, field.text); }

Field joined(Row words) { return words.size() == 1 ? words[0] : Field{placeOf(words)}; }

struct DashedPair {
  StringRef from, dash, to;
};

/// The parts of `a-b`, `a--b`, `a->b` and the like, if the field has no quotes.
std::optional<DashedPair> dashedPairIn(Field field) {
  if (field.isQuoted || isDigits(field.text))
    return std::nullopt;
  for (StringRef dash : dashes) {
    const auto [from, to] = field.text.split(dash);
    if (!from.empty() && !to.ltrim('-').empty())
      return DashedPair{from.rtrim(), field.text.substr(from.size(), dash.size()), to.ltrim("- ")};
  }
  return std::nullopt;
}

bool looksLikeEdge(const DashedPair &pair) {
  auto isShort = [](StringRef part) { return part.size() == 1 || isDigits(part); };
  return (pair.dash != "-" && !pair.dash.empty()) || (isShort(pair.from) && isShort(pair.to));
}

/// Before an empty field, `Jean-Luc` is a vertex alone.
bool isDashedWord(Row row) {
  const std::optional<DashedPair> pair = numFilled(row) == 1 ? dashedPairIn(row[0]) : std::nullopt;
  return pair && (row.size() == 1 || looksLikeEdge(*pair) || row[0].text.contains(" - "));
}

/// Also `a b` or `a,b` within one field, which has no dash.
std::optional<DashedPair> anyPairIn(Field field) {
  Lines lines(field.text);
  if (!field.isQuoted && lines.advance() && lines.words.size() == 2)
    return DashedPair{lines.words[0], {}, lines.words[1]};
  return dashedPairIn(field);
}

/// Whether every field is a pair and none comes twice, as the name of a vertex would.
bool areAllFieldsEdges(ArrayRef<Row> rows) {
  llvm::DenseSet<StringRef> wholes, parts;
  bool isAnyLikeEdge = false;
  for (Row row : rows) {
    // A line of one edge is split by now.
    if (llvm::none_of(row, anyPairIn) && (row.size() == 1 || dashedPairIn({placeOf(row)})))
      continue;
    for (const Field &field : row) {
      if (field.empty())
        continue;
      const std::optional<DashedPair> pair = anyPairIn(field);
      if (!pair || !wholes.insert(field.text).second)
        return false;
      // Edges meet where one ends and another starts, while names share a first or a last part.
      isAnyLikeEdge |= looksLikeEdge(*pair) || parts.count(pair->from) != 0;
      parts.insert(pair->to);
    }
  }
  return isAnyLikeEdge;
}

class DashSplitter {
public:
  DashSplitter(const Sources &sources, Table &table, ListedEdges &edges)
      : sources(sources), table(table), edges(edges) {}

  Error run() {
    for (Row &row : table.rows)
      GAMEC_TRY(splitAtLoneDash(row));
    if (llvm::none_of(table.rows, isDashedWord))
      return Error::success();
    for (Row row : table.rows)
      for (const Field &field : row.take_front(numFilled(row) > 1 ? 2 : 0))
        names.insert(field.text);
    for (Row &row : table.rows)
      if (isDashedWord(row) && names.count(row[0].text) == 0)
        GAMEC_TRY(splitWord(row));
    return Error::success();
  }

private:
  /// The dash shows where a name of several words ends. A number or `[` starts further columns.
  Error splitAtLoneDash(Row &row) {
    if (row.size() < 3 || (table.separator != ' ' && (row.size() > 3 || !isDash(row[1]))))
      return Error::success();
    const Row from = row.take_until(isDash);
    if (from.empty() || from.size() + 1 >= row.size() || (from.size() > 1 && isDigits(row[0].text)))
      return Error::success();
    const Row rest = row.drop_front(from.size() + 1);
    if (llvm::any_of(rest, isDash))
      return severalEdgesOnALine(sources, placeOf(row));
    const size_t numWords =
        1 + rest.drop_front()
                .take_until([](Field field) {
                  return isNumeral(field.text) || field.text.take_front() == "[";
                })
                .size();
    SmallVector<Field, 3> fields{joined(from), joined(rest.take_front(numWords))};
    if (numWords < rest.size())
      fields.push_back(joined(rest.drop_front(numWords)));
    noteDirection(row[from.size()].text);
    row = table.keep(fields);
    return Error::success();
  }

  Error splitWord(Row &row) {
    const std::optional<DashedPair> pair = dashedPairIn(row[0]);
    if (pair->to.contains(pair->dash))
      return sources.error(row[0].text, "this has several dashes, so its two ends are not clear",
                           {{{}, "write one edge a line, with a space between its ends"}});
    if (mayBeOneName(*pair) && !std::exchange(hasWarned, true))
      sources.warn(row[0].text, "this is read as an edge, though it could be one name",
                   {{{}, "put it in quotes if it is a name"}});
    noteDirection(pair->dash);
    row = table.keep({Field{pair->from}, Field{pair->to}});
    return Error::success();
  }

  bool mayBeOneName(const DashedPair &pair) const {
    return pair.dash == "-" && !names.empty() && !isDigits(pair.from) &&
           names.count(pair.from) == 0 && names.count(pair.to) == 0;
  }

  void noteDirection(StringRef dash) {
    if (isArrow(dash))
      edges.markDirected(dash);
  }

  const Sources &sources;
  Table &table;
  ListedEdges &edges;
  /// Those of the rows that have two.
  llvm::DenseSet<StringRef> names;
  bool hasWarned = false;
};

} // namespace

Error splitAtDashes(const Sources &sources, Table &table, ListedEdges &edges) {
  return DashSplitter(sources, table, edges).run();
}

Error checkDashedNames(const Sources &sources, ArrayRef<Row> rows) {
  const Row *first =
      llvm::find_if(rows, [](Row row) { return numFilled(row) > 1 && anyPairIn(row[0]); });
  if (first == rows.end())
    return Error::success();
  if (areAllFieldsEdges(rows))
    return severalEdgesOnALine(sources, placeOf(*first));
  auto startsDashed = [](Row row) { return numFilled(row) > 1 && dashedPairIn(row[0]); };
  const Row *doubtful =
      llvm::all_of(rows, startsDashed) ? first : llvm::find_if(rows, [&](Row row) {
        return startsDashed(row) && looksLikeEdge(*dashedPairIn(row[0]));
      });
  if (doubtful != rows.end())
    sources.warn((*doubtful)[0].text, "this is read as one name, though it could be an edge",
                 {{{}, "put it in quotes if it is a name"}});
  return Error::success();
}

Error severalEdgesOnALine(const Sources &sources, StringRef where) {
  return sources.error(
      where, "this line seems to hold several edges, and a list has one a line",
      {{{}, "if it is one edge, name the columns in a first line 'source,target'"}});
}

} // namespace gamec::graphs

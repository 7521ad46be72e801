#include "Graphs/OtherLayouts.h"

#include "Graphs/Dashes.h"
#include "Graphs/Lines.h"
#include "Graphs/UnreadFormats.h"
#include "Support/Try.h"

#include "llvm/ADT/DenseSet.h"

#include <optional>

namespace gamec::graphs {
namespace {

template <typename Pairs>
bool isSymmetric(const Pairs &pairs) {
  return llvm::all_of(pairs, [&](const auto &pair) {
    return pair.first != pair.second && pairs.count({pair.second, pair.first}) != 0;
  });
}

/// The numbers of vertices and edges, and then a line of neighbours for each vertex.
bool isMetis(ArrayRef<Row> rows) {
  const std::optional<uint64_t> numEdges = wholeNumberIn(fieldOf(rows[0], 1).text);
  if (wholeNumberIn(rows[0][0].text) != rows.size() - 1 || !numEdges)
    return false;
  llvm::DenseSet<std::pair<uint64_t, uint64_t>> arcs;
  for (size_t vertex = 1; vertex < rows.size(); ++vertex)
    for (const Field &field : rows[vertex])
      arcs.insert({vertex, wholeNumberIn(field.text).value_or(0)});
  return arcs.size() == 2 * *numEdges && isSymmetric(arcs);
}

class LayoutChecker {
public:
  LayoutChecker(const Sources &sources, const Body &body)
      : sources(sources), body(body), rows(body.rows),
        numNamedColumns(std::max({body.heading.size(), body.ends.from + 1, body.ends.to + 1})) {}

  Error run() {
    if (body.heading.empty()) {
      for (Row row : rows)
        GAMEC_TRY(checkNames(row));
      GAMEC_TRY(checkDashedNames(sources, rows));
    }
    const Row *wide =
        llvm::find_if(rows, [&](Row row) { return numFilled(furtherFieldsOf(row)) > 0; });
    if (wide == rows.end())
      return Error::success();
    if (body.heading.empty() && hasPairsBetweenSpaces())
      return severalEdgesOnALine(sources, placeOf(*wide));
    return checkFurtherColumns(*wide);
  }

private:
  Row furtherFieldsOf(Row row) const {
    return row.drop_front(std::min(row.size(), numNamedColumns));
  }

  Error checkNames(Row row) const {
    if (row.size() > 1 && !row[0].isQuoted &&
        (row[0].text.take_back() == ":" || row[1].text == ":"))
      return refuseFormat(sources, placeOf(row), "an adjacency list");
    for (const auto &[name, isQuoted] : row.take_front(2)) {
      if (isQuoted || isDigits(name))
        continue;
      if (hasStrayBracket(name))
        return sources.error(name, "a vertex's name has this bracket or quote only within quotes",
                             {{{}, "an edge list has two names a line, as in '1 2'"}});
      if (name.find_first_of(wordSeparators) != StringRef::npos &&
          name.find_first_not_of("0123456789- \t,;") == StringRef::npos)
        return severalEdgesOnALine(sources, placeOf(row));
    }
    return Error::success();
  }

  static bool hasStrayBracket(StringRef name) {
    for (StringRef pair : {"()", "[]", "{}", "<>"})
      if (name.count(pair[0]) != name.count(pair[1]) || name.take_front() == pair.take_front())
        return true;
    return name.count('"') % 2 == 1;
  }

  /// `a,b c,d` has the fields `a`, `b c` and `d`.
  bool hasPairsBetweenSpaces() const {
    return llvm::all_of(rows, [](Row row) {
      auto numSpaces = [](Field field) { return field.isQuoted ? 2 : field.text.count(' '); };
      return row.size() == 1 || (numSpaces(row.front()) == 0 && numSpaces(row.back()) == 0 &&
                                 isNumeral(row.front().text) == isNumeral(row.back().text) &&
                                 llvm::all_of(row.drop_front().drop_back(),
                                              [&](Field field) { return numSpaces(field) == 1; }));
    });
  }

  Error checkFurtherColumns(Row wide) {
    for (Row row : rows)
      for (const size_t column : {body.ends.from, body.ends.to})
        if (const Field end = fieldOf(row, column); !end.empty())
          names.insert(end.text);
    hasNumberedVertex = llvm::any_of(names, isDigits);
    hasNamedVertex = !llvm::all_of(names, isDigits);
    const bool isRagged = llvm::any_of(
        rows, [&](Row row) { return numFilled(row) > 1 && row.size() != wide.size(); });
    for (Row row : rows)
      for (const Field &field : furtherFieldsOf(row))
        if (isRagged ? couldBeVertex(field.text)
                     : !isNumeral(field.text) && names.count(field.text) != 0)
          return unclearColumn(field.text);
    if (body.heading.empty() && isAdjacencyList())
      return refuseFormat(sources, placeOf(wide), "an adjacency list");
    if (body.heading.empty() && hasFurtherPairsOfNumbers(wide.size()))
      return severalEdgesOnALine(sources, placeOf(wide));
    return Error::success();
  }

  bool couldBeVertex(StringRef text) const {
    return isDigits(text) ? hasNumberedVertex : !text.empty() && !isNumeral(text) && hasNamedVertex;
  }

  Error unclearColumn(StringRef where) const {
    return sources.error(
        where,
        "this could be a further column, or a vertex: of an adjacency list, of a second edge, or "
        "the rest of a name",
        {{{},
          "write one edge a line, put a name of several words in quotes, and name all "
          "columns in a first line such as 'source,target,weight'"}});
  }

  /// Each vertex has a line, with just those that have it on theirs, and the first two columns
  /// would miss an edge.
  bool isAdjacencyList() const {
    if (rows.size() != names.size())
      return false;
    llvm::DenseSet<std::pair<StringRef, StringRef>> arcs, edges;
    for (Row row : rows) {
      edges.insert(std::minmax<StringRef>({row[0].text, fieldOf(row, 1).text}));
      for (const Field &field : row.drop_front())
        if (!field.empty())
          arcs.insert({row[0].text, field.text});
    }
    return isSymmetric(arcs) && arcs.size() > 2 * edges.size();
  }

  /// Weights and times seldom come in pairs that vary, differ and stay near the vertices' numbers.
  bool hasFurtherPairsOfNumbers(size_t width) const {
    if (width % 2 == 1 || hasNamedVertex)
      return false;
    uint64_t greatest = 0;
    for (StringRef name : names)
      greatest = std::max(greatest, *wholeNumberIn(name));
    bool isConstant = rows.size() > 2;
    for (Row row : rows) {
      const Row further = furtherFieldsOf(row);
      isConstant &= fieldOf(row, 2).text == fieldOf(rows[0], 2).text;
      if ((further.size() > 1 && further[0].text == further[1].text) ||
          llvm::any_of(further, [&](Field field) {
            return wholeNumberIn(field.text).value_or(UINT64_MAX) / 2 > greatest;
          }))
        return false;
    }
    return !isConstant;
  }

  const Sources &sources;
  const Body &body;
  const ArrayRef<Row> rows;
  const size_t numNamedColumns;
  llvm::DenseSet<StringRef> names;
  bool hasNumberedVertex = false, hasNamedVertex = false;
};

} // namespace

Error refuseMetis(const Sources &sources, ArrayRef<Row> rows) {
  return isMetis(rows) ? refuseFormat(sources, placeOf(rows[0]), "an adjacency list of METIS")
                       : Error::success();
}

Error refuseOtherLayouts(const Sources &sources, const Body &body) {
  return LayoutChecker(sources, body).run();
}

} // namespace gamec::graphs

// An edge list: on each line the names of an edge's two ends, or of one vertex alone.
#include "Graphs/CountsLine.h"
#include "Graphs/Dashes.h"
#include "Graphs/Formats.h"
#include "Graphs/Heading.h"
#include "Graphs/Lines.h"
#include "Graphs/ListedEdges.h"
#include "Graphs/ListedNames.h"
#include "Graphs/OtherLayouts.h"
#include "Graphs/Table.h"
#include "Graphs/VertexNames.h"
#include "Support/Try.h"

#include <optional>
#include <string>

namespace gamec::graphs {
namespace {

/// Drops the empty columns on either side.
void dropEmptyColumns(Table &table) {
  size_t begin = SIZE_MAX, end = 0;
  for (Row row : table.rows) {
    for (size_t column = 0; column < row.size(); ++column) {
      if (row[column].empty())
        continue;
      begin = std::min(begin, column);
      end = std::max(end, column + 1);
    }
  }
  for (Row &row : table.rows)
    row = row.take_front(end).drop_front(begin);
}

/// Where no row has more than two names, empty fields only align them.
void dropAlignment(Table &table) {
  if (hasFurtherColumns(table.rows))
    return;
  for (Row &row : table.rows) {
    SmallVector<Field, 2> filled;
    llvm::copy_if(row, std::back_inserter(filled), [](Field field) { return !field.empty(); });
    if (filled.size() < row.size())
      row = table.keep(filled);
  }
}

class EdgeListReader {
public:
  EdgeListReader(const Sources &sources, StringRef text)
      : sources(sources), text(text), names(sources), edges(sources, text) {}

  Expected<Graph> read() {
    GAMEC_TRY_VALUE(table, readTable(sources, text));
    if (table.rows.empty())
      return sources.error(text.take_front(0), "this file holds no graph");
    GAMEC_TRY(findBody(table));
    listed.emplace(sources, body);
    for (Row row : body.rows)
      if (!isSameRow(row, body.heading))
        GAMEC_TRY(readRow(row));
    if (edges.size() == 0)
      GAMEC_TRY(reportNoEdge());
    else if (!hasCounts)
      warnOfPossibleHeading(sources, body);
    return edges.finish(names.labels());
  }

private:
  Error findBody(Table &table) {
    dropEmptyColumns(table);
    GAMEC_TRY(refuseMatrix(sources, table.rows));
    GAMEC_TRY(splitAtDashes(sources, table, edges));
    dropAlignment(table);
    GAMEC_TRY(refuseMetis(sources, table.rows));
    GAMEC_TRY(bodyOf(sources, table).moveInto(body));
    if (body.heading.empty())
      GAMEC_TRY(readCounts());
    return refuseOtherLayouts(sources, body);
  }

  Error readCounts() {
    const std::optional<CountsLine> counts = countsLineOf(body.rows);
    if (!counts)
      return Error::success();
    hasCounts = true;
    const StringRef where = placeOf(body.rows[0]);
    if (!counts->isCertain) {
      sources.warn(where, "this line is read as part of the graph, though it could be its size",
                   {{{}, "start it with '#' if it is the size, or else move it down"}});
      return Error::success();
    }
    sources.warn(where, "this line is read as the size of the graph, and not as an edge");
    body.rows = body.rows.drop_front();
    for (uint64_t index = 0; index < counts->numVertices; ++index)
      GAMEC_TRY(names.vertex(std::to_string(counts->firstVertex + index), where).takeError());
    return Error::success();
  }

  Error readRow(Row row) {
    const Field from = fieldOf(row, body.ends.from), to = fieldOf(row, body.ends.to);
    for (size_t column = 0; column < row.size(); ++column)
      if (!body.ends.has(column) && !row[column].empty())
        edges.leaveOut(row[column].text);
    if (from.empty() || to.empty())
      return readRowWithoutEdge(row, from.empty() ? to : from);
    GAMEC_TRY_VALUE(first, vertex(from));
    GAMEC_TRY_VALUE(second, vertex(to));
    return edges.add(from.text, {first, second});
  }

  Error readRowWithoutEdge(Row row, Field end) {
    const bool isVertexAlone = !end.empty() && numFilled(row) == 1 && body.heading.empty();
    if (!isVertexAlone && !std::exchange(hasRowWithoutEdge, true))
      sources.warn(placeOf(row), "a line such as this lacks an end, so it gives no edge");
    return end.empty() ? Error::success() : vertex(end).takeError();
  }

  Expected<Vertex> vertex(Field field) { return names.vertex(listed->nameOf(field), field.text); }

  /// Plain names may be a graph with no edge. Any other sign in them is probably a separator.
  Error reportNoEdge() const {
    const StringRef where = placeOf(body.rows[0]);
    const Note advice{{},
                      "an edge is two names on a line, with a space, tab or comma between them"};
    const bool hasSeparators = llvm::all_of(body.rows, [](Row row) {
      return row[0].text.find_first_of(":|/=~&+*>", 1) != StringRef::npos;
    });
    if (names.empty() || hasSeparators || !body.heading.empty())
      return sources.error(where, "this list gives no edge", advice);
    sources.warn(where, "this list gives no edge: each line is read as one vertex", advice);
    return Error::success();
  }

  const Sources &sources;
  const StringRef text;
  VertexNames names;
  ListedEdges edges;
  Body body;
  std::optional<ListedNames> listed;
  bool hasCounts = false, hasRowWithoutEdge = false;
};

} // namespace

Expected<Graph> readEdgeList(const Sources &sources, StringRef text) {
  return EdgeListReader(sources, text).read();
}

} // namespace gamec::graphs

// The reader of each format, and what they share.
#pragma once

#include "Graphs/Readers.h"

namespace gamec::graphs {

/// Goes through the lines of a file that have words, without their comments.
class Lines {
public:
  explicit Lines(StringRef text) : rest(text) {}

  /// Moves to the first or the next line, if there is one.
  bool advance();

  /// Split at spaces, commas and semicolons; only the first few of a long line.
  SmallVector<StringRef, 8> words;

private:
  StringRef rest;
};

/// The name of a graph that is read from `text`.
std::string nameOfFile(const Sources &sources, StringRef text);

Error tooManyVertices(const Sources &sources, StringRef where);
/// Adds an edge that is written at `where`, if a graph can have it.
Error addEdge(const Sources &sources, StringRef where, Edge edge, std::vector<Edge> &edges);
/// Warns if `graph` has fewer edges than were `listed`, unless each was listed once each way.
void warnOfRepeats(const Sources &sources, StringRef text, const Graph &graph,
                   std::vector<Edge> listed);

bool looksLikeDimacs(StringRef text);
Expected<Graph> readDimacs(const Sources &sources, StringRef text);

bool looksLikeGraph6(StringRef text);
Expected<Graph> readGraph6(const Sources &sources, StringRef text);

Expected<Graph> readEdgeList(const Sources &sources, StringRef text);

} // namespace gamec::graphs

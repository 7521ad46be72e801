// The reader of each format, and the test that tells a file of it. `text` is a file of `sources`.
#pragma once

#include "Graphs/Graph.h"
#include "Support/Sources.h"

namespace gamec::graphs {

bool looksLikeDimacs(StringRef text);
Expected<Graph> readDimacs(const Sources &sources, StringRef text);

bool looksLikeDot(StringRef text);
Expected<Graph> readDot(const Sources &sources, StringRef text);

bool looksLikeGraph6(StringRef text);
Expected<Graph> readGraph6(const Sources &sources, StringRef text);

bool looksLikeSparse6(StringRef text);
Expected<Graph> readSparse6(const Sources &sources, StringRef text);

bool looksLikeXml(StringRef text);
Expected<Graph> readGraphML(const Sources &sources, StringRef text);

bool looksLikeMatrixMarket(StringRef text);
Expected<Graph> readMatrixMarket(const Sources &sources, StringRef text);

Expected<Graph> readEdgeList(const Sources &sources, StringRef text);

} // namespace gamec::graphs

// The vertices of a format that names them.
#pragma once

#include "Graphs/Graph.h"
#include "Support/Sources.h"

#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/StringMap.h"

namespace gamec::graphs {

class VertexNames {
public:
  explicit VertexNames(const Sources &sources) : sources(sources) {}

  /// Adds the vertex if it is new.
  Expected<Vertex> vertex(StringRef name, StringRef where);
  bool empty() const { return names.empty(); }

  /// A name that is a number is the vertex's number. The others take the free ones from 1, in the
  /// order of the file.
  std::vector<Label> labels() const;

private:
  Error checkName(StringRef name, StringRef where) const;

  void warnOfCodePage(StringRef name, StringRef where) const;

  const Sources &sources;
  /// Each as one word.
  IdVector<Vertex, std::string> names;
  llvm::StringMap<Vertex> byWrittenName;
  /// Where each of `names` is first written.
  llvm::StringMap<StringRef> places;
  llvm::DenseSet<int64_t> numbers;
  bool isAnyRespelled = false, isAnyBeyondAscii = false;
};

} // namespace gamec::graphs

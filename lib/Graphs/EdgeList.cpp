// An edge list: on each line the names of an edge's two ends, or of one vertex alone.
#include "Graphs/Formats.h"
#include "Support/Try.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

namespace gamec::graphs {
namespace {

std::optional<int32_t> numberIn(StringRef name) {
  int32_t number = 0;
  if (!llvm::all_of(name, llvm::isDigit) || name.getAsInteger(10, number))
    return std::nullopt;
  return number;
}

StringRef unquoted(StringRef word) {
  const bool isQuoted = word.size() > 2 && word.front() == '"' && word.back() == '"';
  return isQuoted ? word.drop_front().drop_back() : word;
}

/// The names on a line, in any of the ways in which people and programs write an edge.
SmallVector<StringRef, 2> endsIn(ArrayRef<StringRef> words) {
  // NetworkX writes each edge's attributes after it, in braces.
  if (words.size() > 2 && words[2].front() == '{')
    words = words.take_front(2);
  if (words.size() == 3 && (words[1] == "-" || words[1] == "--"))
    return {unquoted(words[0]), unquoted(words[2])};
  if (const auto [from, to] = words[0].split('-');
      words.size() == 1 && !from.empty() && !to.empty())
    return {from, to.ltrim('-')};
  SmallVector<StringRef, 2> ends;
  llvm::transform(words, std::back_inserter(ends), unquoted);
  return ends;
}

class EdgeListReader {
public:
  EdgeListReader(const Sources &sources, StringRef text) : sources(sources), text(text) {}

  Expected<Graph> read() {
    Lines lines(text);
    lines.advance();
    const SmallVector<StringRef, 2> first = endsIn(lines.words);
    // The rest first, since it tells whether the first line is a heading.
    while (lines.advance())
      GAMEC_TRY(readLine(endsIn(lines.words)));
    if (isColumnHeading(first))
      sources.remark(first[0], "this line is read as a heading, and not as an edge");
    else
      GAMEC_TRY(readFirstLine(first));
    Graph graph(nameOfFile(sources, text), labels(), edges);
    warnOfRepeats(sources, text, graph, std::move(edges));
    return graph;
  }

private:
  bool areNew(ArrayRef<StringRef> words) const {
    return !names.empty() &&
           llvm::none_of(words, [&](StringRef word) { return find(word).has_value(); });
  }

  bool isColumnHeading(ArrayRef<StringRef> words) const {
    const std::string both = StringRef(llvm::join(words, " ")).lower();
    return areNew(words) && (both == "source target" || both == "from to");
  }

  Error readFirstLine(ArrayRef<StringRef> words) {
    if (byName.empty() && areNew(words) && llvm::none_of(words, numberIn))
      return sources.error(words[0], "this line looks like a heading, since all others are numbers",
                           {{{}, "start it with '#' if it is one, or else move it down"}});
    if (words.size() <= 2 && numberIn(words[0]) == static_cast<int32_t>(names.size()) &&
        (words.size() == 1 || numberIn(words[1]) == static_cast<int32_t>(edges.size())))
      sources.warn(words[0], "this line is read as part of the graph, though it could be its size",
                   {{{}, "start it with '#' if it is the size, or else move it down"}});
    return readLine(words);
  }

  Error readLine(ArrayRef<StringRef> ends) {
    if (ends.size() > 2)
      return sources.error(ends[2], "a line of an edge list has two vertices, and no weight",
                           {{{}, "a graph is DIMACS ('p edge'), graph6 or an edge list"}});
    GAMEC_TRY_VALUE(from, vertex(ends[0]));
    if (ends.size() == 1)
      return Error::success();
    GAMEC_TRY_VALUE(to, vertex(ends[1]));
    return addEdge(sources, ends[0], {from, to}, edges);
  }

  std::optional<Vertex> find(StringRef name) const {
    if (const std::optional<int32_t> number = numberIn(name)) {
      const auto found = byNumber.find(*number);
      return found == byNumber.end() ? std::nullopt : std::optional(found->second);
    }
    const auto found = byName.find(name);
    return found == byName.end() ? std::nullopt : std::optional(found->second);
  }

  Expected<Vertex> vertex(StringRef name) {
    constexpr size_t longestName = 100;
    if (const std::optional<Vertex> known = find(name)) {
      if (name.begin() < names[*known].begin())
        names[*known] = name;
      return *known;
    }
    if (name.empty() || name.size() > longestName || llvm::any_of(name, [](uint8_t c) {
          return c < ' ' || c == 0x7f || StringRef("\"()[]{}<>").contains(c);
        }))
      return sources.error(name, "a vertex's name has 1 to " + Twine(longestName) +
                                     " characters, and no quote, bracket or control character");
    if (names.size() == mostVertices)
      return tooManyVertices(sources, name);
    const Vertex added = names.add(name);
    if (const std::optional<int32_t> number = numberIn(name))
      byNumber[*number] = added;
    else
      byName[name] = added;
    return added;
  }

  /// A name that is a number is the vertex's number. The others take the free ones from 1, in the
  /// order of the file.
  std::vector<Label> labels() const {
    std::vector<Vertex> order(names.ids().begin(), names.ids().end());
    llvm::sort(order, [&](Vertex a, Vertex b) { return names[a].begin() < names[b].begin(); });
    std::vector<Label> result(names.size());
    int32_t lastTaken = 0;
    for (Vertex vertex : order) {
      if (const std::optional<int32_t> number = numberIn(names[vertex])) {
        result[indexOf(vertex)] = {*number, std::to_string(*number)};
        continue;
      }
      do
        ++lastTaken;
      while (byNumber.count(lastTaken) != 0);
      result[indexOf(vertex)] = {lastTaken, names[vertex].str()};
    }
    return result;
  }

  const Sources &sources;
  const StringRef text;
  /// Where each is first written.
  IdVector<Vertex, StringRef> names;
  llvm::StringMap<Vertex> byName;
  llvm::DenseMap<int64_t, Vertex> byNumber;
  std::vector<Edge> edges;
};

} // namespace

Expected<Graph> readEdgeList(const Sources &sources, StringRef text) {
  return EdgeListReader(sources, text).read();
}

} // namespace gamec::graphs

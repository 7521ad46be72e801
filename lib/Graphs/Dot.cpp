// Graphviz's DOT: its vertices and edges, without their attributes.
//
// Boost.Graph's reader does not serve. That of Boost 1.74 refuses `a -- {b c}` and names that are
// not ASCII, loses the edges to c in `subgraph {a -- b} -- c`, and overflows its stack on deep
// nesting.
#include "Graphs/DotLexer.h"
#include "Graphs/Formats.h"
#include "Graphs/ListedEdges.h"
#include "Graphs/VertexNames.h"
#include "Support/Try.h"

#include <map>
#include <memory>
#include <set>

namespace gamec::graphs {
namespace {

/// One side of an edge statement: a subgraph, or a list of vertices.
class Operand {
public:
  /// Adds the vertices that the file mentions between two counts of its mentions.
  void include(size_t begin, size_t end) { pending.emplace_back(begin, end); }

  /// Gathered only on demand, since most subgraphs are at no edge.
  const std::set<Vertex> &vertices(ArrayRef<Vertex> mentions) {
    for (const auto &[begin, end] : std::exchange(pending, {}))
      gathered.insert(mentions.begin() + begin, mentions.begin() + end);
    return gathered;
  }

private:
  std::vector<std::pair<size_t, size_t>> pending;
  std::set<Vertex> gathered;
};

class DotReader {
public:
  DotReader(const Sources &sources, StringRef text)
      : sources(sources), rest(text), names(sources), edges(sources, text) {}

  Expected<Graph> read() {
    advance();
    accept("strict");
    const DotToken keyword = advance();
    if (keyword.is("digraph")) {
      edgeSymbol = "->";
      edges.markDirected(keyword.text);
    }
    if (token.isId())
      advance();
    GAMEC_TRY(readBlock({}));
    accept(";");
    if (token.kind != DotToken::Kind::End)
      return sources.error(token.text, "a file gives one graph, and this comes after its end");
    if (names.empty())
      return sources.error(keyword.text, "a graph needs a vertex");
    return edges.finish(names.labels());
  }

private:
  /// A subgraph's name holds only within the one around it, and may be opened there again.
  struct Scope {
    size_t id = 0;
    uint32_t depth = 0;
  };
  struct NamedSubgraph {
    size_t id;
    std::shared_ptr<Operand> operand;
  };

  DotToken advance() { return std::exchange(token, takeDotToken(rest)); }

  bool accept(StringRef word) {
    if (!token.is(word))
      return false;
    advance();
    return true;
  }

  Error expected(const Twine &what) const {
    if (token.kind == DotToken::Kind::Unclosed)
      return sources.error(token.text, "this is never closed");
    if (token.kind == DotToken::Kind::End)
      return sources.error(token.text, "this DOT file ends where it needs " + what);
    return sources.error(token.text, "DOT needs " + what + " here, not '" + token.text + "'");
  }

  Error skipId(const Twine &what) {
    if (!token.isId())
      return expected(what);
    advance();
    return Error::success();
  }

  Error readBlock(Scope scope) {
    if (scope.depth > limits::nesting)
      return sources.error(token.text, "more than the limit of " + Twine(limits::nesting) +
                                           " nested subgraphs");
    if (!accept("{"))
      return expected("'{'");
    while (!accept("}"))
      if (!accept(";"))
        GAMEC_TRY(readStatement(scope));
    return Error::success();
  }

  Error readStatement(Scope scope) {
    if (accept("graph") || accept("node") || accept("edge"))
      return token.is("[") ? skipAttributes() : expected("'['");
    if (StringRef ahead = rest; token.isId() && takeDotToken(ahead).is("=")) {
      rest = ahead;
      advance();
      return skipId("a value");
    }
    GAMEC_TRY_VALUE(from, readOperand(scope, "a statement or '}'"));
    while (token.is("--") || token.is("->")) {
      if (!token.is(edgeSymbol))
        return expected("'" + edgeSymbol + "'");
      const StringRef where = advance().text;
      GAMEC_TRY_VALUE(to, readOperand(scope, "a vertex or a subgraph"));
      GAMEC_TRY(join(where, *from, *to));
      from = to;
    }
    return skipAttributes();
  }

  Error join(StringRef where, Operand &from, Operand &to) {
    const std::set<Vertex> &heads = to.vertices(mentions);
    if (heads.empty())
      return Error::success();
    for (Vertex tail : from.vertices(mentions))
      for (Vertex head : heads)
        GAMEC_TRY(edges.add(where, {tail, head}));
    return Error::success();
  }

  Expected<std::shared_ptr<Operand>> readOperand(Scope scope, StringRef what) {
    const size_t begin = mentions.size();
    auto operand = std::make_shared<Operand>();
    if (accept("subgraph") || token.is("{")) {
      NamedSubgraph subgraph{++numSubgraphs, operand};
      if (numSubgraphs > mostSubgraphs)
        return sources.error(token.text,
                             "more than the limit of " + Twine(mostSubgraphs) + " subgraphs");
      if (token.isId())
        subgraph = named.try_emplace({scope.id, advance().value}, subgraph).first->second;
      GAMEC_TRY(readBlock({subgraph.id, scope.depth + 1}));
      operand = subgraph.operand;
    } else {
      GAMEC_TRY(readVertex(what));
      while (accept(","))
        GAMEC_TRY(readVertex("a vertex"));
    }
    operand->include(begin, mentions.size());
    return operand;
  }

  Error readVertex(StringRef what) {
    if (!token.isId())
      return expected(what);
    const DotToken id = advance();
    // Graphviz reads `1-2` as the vertices 1 and -2, which nobody means.
    if (token.isId() && token.text.begin() == id.text.end() && token.text.front() == '-')
      return expected("'" + edgeSymbol + "'");
    GAMEC_TRY_VALUE(vertex, names.vertex(id.value, id.text));
    mentions.push_back(vertex);
    while (accept(":"))
      GAMEC_TRY(skipId("a port"));
    return Error::success();
  }

  Error skipAttributes() {
    while (accept("[")) {
      while (!accept("]"))
        if (!accept("=") && !accept(",") && !accept(";"))
          GAMEC_TRY(skipId("an attribute or ']'"));
    }
    return Error::success();
  }

  static constexpr size_t mostSubgraphs = 1'000'000;

  const Sources &sources;
  StringRef rest;
  DotToken token;
  StringRef edgeSymbol = "--";
  VertexNames names;
  ListedEdges edges;
  std::vector<Vertex> mentions;
  std::map<std::pair<size_t, std::string>, NamedSubgraph> named;
  size_t numSubgraphs = 0;
};

} // namespace

bool looksLikeDot(StringRef text) {
  DotToken token = takeDotToken(text);
  if (token.is("strict"))
    token = takeDotToken(text);
  if (!token.is("graph") && !token.is("digraph"))
    return false;
  token = takeDotToken(text);
  if (!token.isId())
    return token.is("{");
  // An edge list of NetworkX may start `graph a {}` or `graph a {'weight': 1}`.
  return takeDotToken(text).is("{") && text.take_front() != "'" && text.take_front() != "}";
}

Expected<Graph> readDot(const Sources &sources, StringRef text) {
  return DotReader(sources, text).read();
}

} // namespace gamec::graphs

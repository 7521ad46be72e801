// GraphML: its nodes by their ids and its edges, also those of nested graphs. Expat reads the XML.
//
// Boost.Graph's reader does not serve: it tells no ids, and passes over nested graphs and
// hyperedges.
#include "Graphs/Formats.h"
#include "Graphs/ListedEdges.h"
#include "Graphs/UnreadFormats.h"
#include "Graphs/VertexNames.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"

#include <expat.h>
#include <memory>

namespace gamec::graphs {
namespace {

/// Names and values in turn, up to a null pointer.
using XmlAttributes = const char **;

std::optional<StringRef> attributeOf(XmlAttributes attributes, StringRef name) {
  for (; *attributes; attributes += 2)
    if (name == attributes[0])
      return attributes[1];
  return std::nullopt;
}

class GraphMLReader {
public:
  GraphMLReader(const Sources &sources, StringRef text)
      : sources(sources), text(text.ltrim()), names(sources), edges(sources, text) {}

  Expected<Graph> read() {
    GAMEC_TRY(parse());
    if (names.empty())
      return sources.error(text.take_front(0), "a graph needs a vertex");
    return edges.finish(names.labels());
  }

private:
  struct Element {
    /// Whether it holds parts of the graph, and not data about them.
    bool isStructure;
    bool isDirectedByDefault;
  };

  Error parse() {
    XML_SetUserData(parser.get(), this);
    XML_SetElementHandler(parser.get(), onStart, onEnd);
    XML_SetEntityDeclHandler(parser.get(), onEntity);
    const XML_Status status =
        XML_Parse(parser.get(), text.data(), static_cast<int>(text.size()), /*isFinal=*/1);
    if (failure)
      return std::move(*failure);
    if (status == XML_STATUS_OK)
      return Error::success();
    return sources.error(here().take_front(0), Twine("this XML is malformed: ") +
                                                   XML_ErrorString(XML_GetErrorCode(parser.get())));
  }

  static void onStart(void *data, const char *name, XmlAttributes attributes) {
    auto &reader = *static_cast<GraphMLReader *>(data);
    const StringRef qualified = name;
    if (!reader.failure)
      reader.stopOn(reader.open(qualified.substr(qualified.rfind(':') + 1), attributes));
  }

  static void onEnd(void *data, const char *) {
    auto &reader = *static_cast<GraphMLReader *>(data);
    if (!reader.failure)
      reader.elements.pop_back();
  }

  /// Entities can make a small file expand without bound, and no writer of GraphML declares any.
  static void onEntity(void *data, const char *, int, const char *, int, const char *, const char *,
                       const char *, const char *) {
    auto &reader = *static_cast<GraphMLReader *>(data);
    if (!reader.failure)
      reader.stopOn(reader.sources.error(reader.here(), "XML that declares entities is not read"));
  }

  void stopOn(Error error) {
    if (!error)
      return;
    failure.emplace(std::move(error));
    XML_StopParser(parser.get(), /*resumable=*/XML_FALSE);
  }

  StringRef here() const {
    return text.substr(XML_GetCurrentByteIndex(parser.get()),
                       XML_GetCurrentByteCount(parser.get()));
  }

  Error open(StringRef name, XmlAttributes attributes) {
    if (elements.empty()) {
      elements.push_back({true, false});
      return name == "graphml" ? Error::success()
                               : refuseFormat(sources, here(), xmlFormatOf(name));
    }
    if (elements.size() > limits::nesting)
      return sources.error(here(),
                           "more than the limit of " + Twine(limits::nesting) + " nested elements");
    elements.push_back(Element(elements.back()));
    if (!elements.back().isStructure)
      return Error::success();
    if (name == "graph")
      return openGraph(attributes);
    if (name == "node")
      return vertexOf(attributes, "id").takeError();
    if (name == "edge")
      return openEdge(attributes);
    if (name == "hyperedge" || name == "locator")
      return sources.error(here(), "GraphML with a <" + name + "> is not read");
    elements.back().isStructure = false;
    return Error::success();
  }

  Error openGraph(XmlAttributes attributes) {
    if (const bool isOutermost = elements.size() == 2; isOutermost && std::exchange(hasGraph, true))
      return sources.error(here(), "a file gives one graph, and this is a second one in GraphML");
    elements.back().isDirectedByDefault =
        attributeOf(attributes, "edgedefault").value_or("") == "directed";
    return Error::success();
  }

  Error openEdge(XmlAttributes attributes) {
    GAMEC_TRY_VALUE(from, vertexOf(attributes, "source"));
    GAMEC_TRY_VALUE(to, vertexOf(attributes, "target"));
    const std::optional<StringRef> directed = attributeOf(attributes, "directed");
    if (directed ? *directed == "true" || *directed == "1" : elements.back().isDirectedByDefault)
      edges.markDirected(here());
    return edges.add(here(), {from, to});
  }

  Expected<Vertex> vertexOf(XmlAttributes attributes, StringRef attribute) {
    if (const std::optional<StringRef> id = attributeOf(attributes, attribute))
      return names.vertex(*id, here());
    return sources.error(here(), "this element needs the attribute '" + attribute + "'");
  }

  const Sources &sources;
  const StringRef text;
  /// The text is UTF-8 by now, whatever its declaration says.
  const std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser{XML_ParserCreate("UTF-8"),
                                                                       XML_ParserFree};
  VertexNames names;
  ListedEdges edges;
  /// Those that are open.
  std::vector<Element> elements;
  bool hasGraph = false;
  std::optional<Error> failure;
};

} // namespace

bool looksLikeXml(StringRef text) {
  text = text.ltrim();
  return text.size() > 1 && text[0] == '<' &&
         (text[1] == '?' || text[1] == '!' || llvm::isAlpha(text[1]));
}

Expected<Graph> readGraphML(const Sources &sources, StringRef text) {
  return GraphMLReader(sources, text).read();
}

} // namespace gamec::graphs

#include "Reading.h"

namespace gamec::graphs {
namespace {

const std::string loopWarning = "warning: this edge is a loop";
const std::string directionWarning = "warning: this gives edges a direction";

std::string repeated(StringRef part, size_t count) {
  std::string text;
  while (count-- > 0)
    text += part;
  return text;
}

TEST(GraphFormats, Dimacs) {
  expectRefusal("My graph\np edge 2 1\ne 1 2\n", "1: error: a line of a DIMACS graph starts");
  expectGraph("p edge 3 1\nd 2 L2\nv 0 0\nx MIN 1\nn 1 4\ne 1 2\n", "1-2 3");
  expectGraph("p edge 2 2\ne 1 2\ne 2 2\n", "1-2", {"3: " + loopWarning});
  expectGraph("p edge 2 1\ne 1 2\ne 2 2\n", "1-2", {loopWarning});
  expectGraph("p edge 2 4\ne 1 2\ne 2 1\ne 2 2\ne 2 2\n", "1-2", {"2 loops"});
  expectGraph("p edge 2 1\ne 1 2 5\n", "1-2", {"further columns"});
  expectGraph("p sp 2 1\na 1 2 5\n", "1-2", {"further columns", directionWarning});
}

TEST(GraphFormats, Pace) {
  for (const std::string problem : {"ds", "tw", "td", "cep", "tww", "vc"})
    expectGraph("c a path\np " + problem + " 4 2\n1 2\nc more\n2 3\n", "1-2 2-3 4");
  expectRefusal("p ds 3 2\n1 2\n", "announces 2 edges, and the file has 1");
  expectRefusal("p ds 3 1\n1 4\n", "go from 1 to 3");
  expectRefusal("p ds 4000000000 1\n1 2\n", "limit of 65536 vertices");
}

TEST(GraphFormats, MatrixMarket) {
  const std::string sparse = "%%MatrixMarket matrix coordinate ";
  const std::string dense = "%%MatrixMarket matrix array real ";
  expectGraph(sparse + "pattern symmetric\n% a path\n4 4 2\n2 1\n3 2\n", "1-2 2-3 4");
  expectGraph(sparse.substr(1) + "pattern general\n2 2 2\n2 1\n1 2\n", "1-2");
  expectGraph(sparse + "real general\n3 3 3\n1 2 .5\n2 3 0e0\n3 3 1\n", "1-2 3",
              {"zero is not an edge", "further columns", loopWarning, directionWarning});
  expectGraph(dense + "general\n3 3\n0\n1\n0\n1\n0\n2\n0\n2\n0\n", "1-2 2-3");
  expectGraph(dense + "symmetric\n3 3\n0\n0\n1\n0\n1\n0\n", "1-3 2-3");
  expectGraph(dense + "skew-symmetric\n3 3\n1\n0\n-1\n", "1-2 2-3");
  expectRefusal(sparse + "pattern general\n2 3 1\n1 2\n", "square");
  expectRefusal(sparse + "pattern general\n2 2 99999999999999\n1 2\n", "and the file has 1");
  expectRefusal(sparse + "pattern general\n99999999 99999999 0\n", "limit of 65536 vertices");
  expectRefusal(sparse + "pattern general\n", "the size of the matrix");
  expectRefusal(dense + "general\n1 1\n0\n1\n1\n", "1 entries, and the file has 3");
}

TEST(GraphFormats, Sparse6) {
  expectGraph(":Fa@x^\n", "1-2 1-3 2-3 6-7 4 5");
  expectGraph(">>sparse6<<:An\n", "1-2");
  // With 4 vertices, bits of 1 alone at the end would make a loop.
  expectGraph(":CcJ\n", "1-2 1-3 2-3 4");
  expectGraph(":@\n", "1");
  expectRefusal(":An\n:An\n", "2: error: a file gives one graph");
  expectRefusal(":~~~~~~~~\n", "limit of 65536 vertices");
  expectRefusal(":B~~~\n", "leads past the last of 3");
}

TEST(GraphFormats, Dot) {
  expectGraph(
      "/* a */ Strict GRAPH \"g\" {\n# b\n a -- b -- c [x=1; y=\"]\"][z=<a<br/>b>]; d // e\n}",
      "a-b b-c d");
  expectGraph("graph { rankdir=LR node [shape=box] a -- {b c} {rank=same; b, d} }", "a-b a-c d");
  expectGraph("graph { subgraph s {a -- b} -- c }", "a-b a-c b-c");
  expectGraph("graph { subgraph s {a} subgraph s {b} -- c }", "a-c b-c");
  expectGraph("graph { a:n -- \"b\" + \"c\":p:sw; K\u00f6ln -- \"node\" }", "a-bc K\u00f6ln-node");
  expectGraph("graph { 7 -- 007 -- -1.5 }", "007--1.5 007-7");
  expectGraph("digraph { a -> b -> a }", "a-b");
  expectGraph("digraph {\na -> b -> b }", "a-b", {"2: " + loopWarning, directionWarning});
  expectRefusal("graph {\n a -> b }", "2: error: DOT needs '--' here");
  expectRefusal("graph { 1-2 }", "DOT needs '--' here");
  expectRefusal("graph { a -- b", "ends where it needs");
  expectRefusal("graph { \"a -- b }", "never closed");
  expectRefusal("graph { a } graph { b }", "a file gives one graph");
  expectRefusal("graph {}", "a graph needs a vertex");
  expectRefusal("graph " + repeated("{", 100'000), "limit of 200 nested");
}

std::string graphML(const std::string &content, const std::string &edges = "undirected") {
  return "<?xml version='1.0' encoding='ISO-8859-1'?>\n<graphml><graph edgedefault='" + edges +
         "'>\n" + content + "</graph></graphml>\n";
}

TEST(GraphFormats, GraphML) {
  const std::string edge = "<edge source='a' target='b'/>";
  expectGraph(graphML("<node id='b'/><node id='R&amp;\xe9'/><!-- <node id='x'/> -->" + edge),
              "b-a R&\u00e9", {"not UTF-8"});
  expectGraph(
      graphML("<node id='g'><data><y:node id='x'/></data><graph>" + edge + "</graph></node>"),
      "a-b g");
  expectGraph(graphML(edge, "directed"), "a-b", {"3: " + directionWarning});
  expectRefusal(graphML("<hyperedge/>"), "3: error: GraphML with a <hyperedge>");
  expectRefusal(graphML("<edge source='a'/>"), "needs the attribute 'target'");
  expectRefusal(graphML(edge + "</graph><graph>"), "a file gives one graph");
  expectRefusal(graphML("<node id='a'>"), "3: error: this XML is malformed");
  expectRefusal(graphML(""), "a graph needs a vertex");
  expectRefusal(graphML(repeated("<data>", 100'000)), "limit of 200 nested");
  expectRefusal("<!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml/>", "declares entities");
}

TEST(GraphFormats, ThoseThatAreNotRead) {
  const std::pair<StringRef, std::string> files[] = {
      {"graph [\n node [ id 1 ]\n]\n", "GML"},
      {"Creator \"me\"\ngraph\n[\n]\n", "GML"},
      {"<?xml version='1.0'?>\n<gexf/>\n", "GEXF"},
      {"<html><body>", "HTML"},
      {"{\"nodes\": []}", "JSON"},
      {"[\n [1, 2]\n]", "JSON"},
      {"edges:\n  - [1, 2]\n", "YAML"},
      {"LEDA.GRAPH\nstring\nint\n", "LEDA"},
      {"&DI?AO?\n", "digraph6"},
      {"% a path\n*vertices 2\n*edges\n1 2\n", "Pajek"},
      {"1 ann\n2 bob\n#\n1 2\n", "TGF"},
      {"DL n=2\nformat=edgelist1\n", "UCINET's DL"},
      {"graph TD\n a --> b\n", "Mermaid"},
      {"NAME : x\nDIMENSION : 3\n", "TSPLIB"},
      {"c x\np hs 3 1\n1 2\n", "a hypergraph"},
      {"BZh91AY&SY", "a bzip2 archive"}};
  for (const auto &[text, format] : files)
    expectRefusal(text, " is " + format);
}

} // namespace
} // namespace gamec::graphs

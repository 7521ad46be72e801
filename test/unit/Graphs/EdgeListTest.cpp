#include "Reading.h"

namespace gamec::graphs {
namespace {

const std::string heading = "note: this line is read as a heading";
const std::string further = "note: further columns";
const std::string oneWord = "note: a name is one word";
const std::string mayBeHeading = "warning: this line is read as part of the graph, though it could "
                                 "be a heading";
const std::string mayBeSize = "1: warning: this line is read as part of the graph, though it could "
                              "be its size";

TEST(EdgeList, Separators) {
  for (StringRef text : {"a b\nb c\n",
                         "a,b\nb,c",
                         "a;b\nb;c\n",
                         "a\tb\nb\tc\n",
                         "a|b\nb|c\n",
                         "a, b\nb ,c\n",
                         "a,b\nb;c\n",
                         "a b;\nb c;\n",
                         "a,b;\nb,c;\n",
                         "a,\tb\nb,\tc\n",
                         "a\t\tb\nb\tc\n",
                         ",a,b\n,b,c\n",
                         "a,b,\nb,c,\n,,\n",
                         "a\tb\n\tb c\n",
                         "sep=;\na;b\nb;c\n",
                         "a\t\tb {}\n\tb\tc {}\n",
                         "a,b\nb-c,\n",
                         "\"sep=:\"\na:b\nb:c\n",
                         "sep=,,\na,b\nb,c\n",
                         "```csv\na,b\nb,c\n```\n",
                         "a,b # one, two\n% three\nb,c //four\n",
                         "a,b {}\nb,c {'x': 1, 'y': 2}\n",
                         "a b {'x': 1, 'y': 2}\nb c {'x': 1, 'y': 2}\n"})
    expectGraph(text, "a-b b-c");
  expectGraph("a,b\nb c\nc,d\n", "a-b b-c c-d", {"2: warning: this line lacks the separator"});
  expectGraph("a|1 b|1\nb|1 c\n", "a|1-b|1 b|1-c");
}

TEST(EdgeList, NumbersOfVertices) {
  EXPECT_EQ(Reading("b 2\n2 a\n007 b\n7 0\n").labels, "0=0 1=b 2=2 3=a 7=7");
  EXPECT_EQ(Reading("to,from\nann,bob\n").labels, "1=bob 2=ann");
  expectGraph("1,2.0\n2,3.0\n4,\n", "1-2 2-3 4");
  expectGraph("1.0 1.1\n1.1 1\n", "1-1.1 1.0-1.1", {"1: warning: this is read as a name"});
  expectGraph("1 2e+00\n2 3.000E+00\n", "1-2 2-3");
  expectGraph("1 2\n2 \uff11\n", "1-2 2-\uff11", {"warning: this is read as a name"});
  expectGraph("1,2\n2,1.000\n", "1-2 2-1.000", {"warning: this is read as a name"});
  expectGraph("a,b\n#REF!,b\n", "a-b b-#REF!", {"could be a missing value"});
  expectGraph("a,#x\n#x,b\na,b\n", "a-#x a-b", {"2: warning: a line such as this is a comment"});
  expectGraph("from,to\na,b\nc,\n", "a-b c",
              {heading, "3: warning: a line such as this lacks an end"});
  expectGraph("a,\xe9\n", "a-\u00e9", {"warning: this file is not UTF-8"});
  expectGraph("a,b\nb,NA\n", "a-b b-NA", {"could be a missing value"});
}

TEST(EdgeList, QuotesAndSpaces) {
  for (StringRef text :
       {"Le Mans,Pau\nPau,Metz\n", "Le Mans\tPau\nPau\tMetz\n", "\"Le Mans\" Pau\nPau \"Metz\"\n",
        "'Le Mans' 'Pau'\n'Pau' 'Metz'\n", "\u201cLe Mans\u201d Pau\nPau Metz\n",
        "\"Le, Mans\",Pau\nPau,Metz\n", "\"Le\nMans\";Pau\nPau;Metz\n",
        "Le Mans - Pau\nPau - Metz\n", "\"Le, Mans\" \"Pau\"\n\"Pau\" \"Metz\"\n"})
    expectGraph(text, "Le_Mans-Pau Pau-Metz", {oneWord});
  expectGraph("\"a\"\"x\",b\nb,\"c\\\"y\"\n", "a\"x-b b-c\"y");
  expectGraph("Room #1,Room #2\nRoom #2,#tag\n", "Room_#1-Room_#2 Room_#2-#tag", {oneWord});
  expectGraph("Loki [god],Thor\nThor,Odin\nJean-Luc,\n", "Loki_[god]-Thor Thor-Odin Jean-Luc",
              {oneWord});
  expectGraph("a,Le Mans\na,b\nLa Baule\n", "a-Le_Mans a-b La_Baule",
              {"3: warning: this line lacks the separator", oneWord});
  expectGraph("a b,c\nc,a_b\n", "", {"2: error: two vertices would be named 'a_b'", "1: note"});
  expectRefusal("a,b\nb,\"c\nc,d\n", "2: error: this quote is not closed");
  expectRefusal("a,b\nb,\033[1mc]\n", "no control character");
}

TEST(EdgeList, Headings) {
  for (const std::string names :
       {"source,target", "Source;Target", "\"from\",\"to\"", "node1,node2", "Node 1,Node 2", "u,v",
        "src dst", "FromNodeId\tToNodeId", "node_a,node_b", "id1,id2", "V1,V2", "name,friend",
        "Origin,Destination", "character1,character2", "vertex,vertex", "source_id,target_id"}) {
    const char separator = names[names.find_first_of(names.find(',') == names.npos ? ";\t " : ",")];
    const std::string rows = std::string("\nann") + separator + "bob\nbob" + separator + "cy\n";
    expectGraph(names + rows, "ann-bob bob-cy", {"1: " + heading});
  }
  for (StringRef text : {"left right\n1 2\n2 3\n", "uno,due\n1,2\n2,3\n", "edges\n1 2\n2 3\n",
                         "Edges of a path\n1 2\n2 3\n", "from,to\n1,2\nfrom,to\n2,3\n"})
    expectGraph(text, "1-2 2-3", {heading});
  expectGraph("u,v\na,b\nb,c\n", "a-b b-c", {heading});
  expectGraph("| from | to |\n|---|:--|\n| a | b |\n", "a-b", {heading});
  expectGraph("My roads,\n,\nfrom,to\na,b\n", "a-b", {"1: warning: what stands above", heading});
  expectGraph("from,to\n-,(town)\na,b\n", "a-b",
              {heading, "2: warning: this line is read as units"});
  expectRefusal("source,target\n", "a heading, and no edge");
  expectRefusal("Id,Label\n1,ann\n2,bob\n", "names no two columns");
  expectRefusal("Target,Weight\nann,1\nbob,2\n", "names no two columns");
}

TEST(EdgeList, ColumnsOfTheEnds) {
  for (StringRef text :
       {"weight,target,source\n5,bob,ann\n6,cy,bob\n", "id,from,to\n1,ann,bob\n2,bob,cy\n",
        ",0,1\n0,ann,bob\n1,bob,cy\n", "edge,wer,wen\n0,ann,bob\n1,bob,cy\n",
        "wer,wen,oft\nann,bob,1\nbob,cy,2\n", "source,kind,target\nann,x,bob\nbob,x,cy\n",
        "start,end,source_group,target_group,source,target\n1,2,x,y,ann,bob\n1,2,x,y,bob,cy\n",
        "\"from\" \"to\"\n\"1\" \"ann\" \"bob\"\n\"2\" \"bob\" \"cy\"\n"})
    expectGraph(text, "ann-bob bob-cy", {heading, further});
  expectGraph("#,source,target\n1,ann,bob\n2,bob,cy\n", "ann-bob bob-cy", {further});
  expectGraph("from,to,km\n,,km\na,b,1\nTotal,,1\n", "a-b",
              {heading, "4: warning: this line is read as totals",
               "2: warning: a line such as this", further});
}

TEST(EdgeList, FirstLinesThatAreEdges) {
  expectGraph("a b\nc d\n", "a-b c-d", {mayBeHeading});
  expectGraph("v1 v2\nv3 v4\n", "v1-v2 v3-v4", {mayBeHeading});
  expectGraph("a c\nb d\n", "a-c b-d");
  expectGraph("node1,node2\nnode2,node3\n", "node1-node2 node2-node3");
  expectGraph("up,down\nleft,right\nin,out\n", "up-down left-right in-out", {mayBeHeading});
  expectGraph("start end\nend home\n", "start-end end-home");
  expectGraph("ann bob\ncy di\n", "ann-bob cy-di", {mayBeHeading});
  expectGraph("0,1\nann,bob\nbob,cy\n", "0-1 ann-bob bob-cy", {"1: warning"});
  expectGraph("source target\nsource a\n", "source-target source-a", {mayBeHeading});
}

TEST(EdgeList, FurtherColumns) {
  for (StringRef text :
       {"1 2 5\n2 3 1\n", "1,2,0.5\n2,3,\n", "1;2;0,5\n2;3;1,5\n", "1 2\n2 3 0.5\n",
        "1 2 0,5\n2 3 1,5\n", "1 2 1 1700000000\n2 3 1 1700000001\n",
        "1 -- 2 [color=red]\n2 -- 3 [color=red]\n", "1,2,a road\n2,3,a lane\n"})
    expectGraph(text, "1-2 2-3", {further});
  expectGraph("1 2 3\n2 3 1\n3 1 2\n", "1-2 1-3 2-3", {further});
}

TEST(EdgeList, LinesThatStartLikeDimacs) {
  expectGraph("a b 1\nb e 2\ne a 3\n", "a-b a-e b-e", {further});
  expectGraph("p q 1\nq e 2\n", "p-q q-e", {further});
  expectGraph("c p 1\np e 2\ne c 3\n", "c-p c-e p-e", {further});
  expectGraph("e 1 7\n1 2 7\n", "1-2 1-e", {further});
  expectGraph("graph a {}\na b {}\n", "graph-a a-b");
}

TEST(EdgeList, Loops) {
  expectGraph("a c\nb b\n", "a-c b", {"2: warning: this edge is a loop, and is skipped"});
  expectGraph("a b\nb b\na a\n", "a-b", {"2: warning: this edge is the first of 2 loops"});
}

TEST(EdgeList, Dashes) {
  for (StringRef text : {"1\u20132\n2\u20133\n", "1 \u2014 2\n2\u22123\n", "1<->2\n2 <-> 3\n"})
    expectGraph(text, "1-2 2-3");
  expectGraph("1->2\n2 -> 3\n", "1-2 2-3", {"warning: this gives edges a direction"});
  expectGraph("Jean-Luc ann\nann bob\nJean-Luc\nMary-Ann--bob\n",
              "Jean-Luc-ann ann-bob bob-Mary-Ann");
  expectGraph("0-0 0-1\n0-1 1-1\n", "0-0-0-1 0-1-1-1", {"warning: this is read as one name"});
  expectGraph("Al-Bo Bo-Cy\ndi Al-Bo\n", "Al-Bo-Bo-Cy Al-Bo-di");
  expectGraph("v1;v2;\nv2;v3;\nv3-v4;\n", "v1-v2 v2-v3 v3-v4");
  expectRefusal("1-2-3\n", "several dashes");
}

TEST(EdgeList, Counts) {
  expectGraph("6 2\n0 1\n1 2\n", "0-1 1-2 2-6", {mayBeSize});
  expectGraph("3 4\n0 1\n1 2\n2 5\n", "0-1 1-2 2-5 3-4", {mayBeSize});
  expectGraph("5\n1 2\n2 3\n", "1-2 2-3 5", {mayBeSize});
  expectGraph("3 2\na b\nb c\n", "a-b 2-3 b-c", {mayBeSize});
  const std::string size = "1: warning: this line is read as the size";
  expectGraph("4 2\n1 2 -1\n2 3 1\n", "1-2 2-3 4", {size, further});
  expectGraph("4 4 2\n0 1\n1 2\n", "0-1 1-2 3", {size});
  expectGraph("3 3\n0 1\n1 2\n2 0\n", "0-1 0-2 1-2", {size});
  expectRefusal("99999999999 2\n1 2 1\n2 3 1\n", "limit of 65536 vertices");
}

TEST(EdgeList, NoEdge) {
  expectGraph("1\n2\n", "1 2", {"warning: this list gives no edge"});
  expectGraph("ann\nbob\n", "ann bob", {"warning: this list gives no edge"});
  expectRefusal("1:2\n2:3\n", "this list gives no edge");
  expectRefusal("from,to\n,a\n,b\n", "this list gives no edge");
}

TEST(EdgeList, SeveralEdgesOnALine) {
  for (StringRef text :
       {"1-2 2-3\n3-4 4-1\n", "1-2, 2-3, 3-4\n4-1\n", "ann-bob bob-cy\ncy-di di-ann\n",
        "1\u20132 2\u20133\n", "1 - 2 2 - 3\n", "a -- b -- c\n", "1,2 2,3\n3,4 4,1\n",
        "a,b b,c\nc,d d,a\n", "1 2, 2 3\n3 4, 4 1\n", "1,2;2,3\n3,4;4,1\n", "a b, b c\nc d, d a\n",
        "a,b;b,c;c,a\n", "1 2 2 3\n3 4 4 1\n"})
    expectRefusal(text, "several edges");
  expectRefusal("(1, 2) (2, 3)\n", "bracket");
}

TEST(EdgeList, Matrices) {
  for (StringRef text :
       {"011\n101\n110\n", "3\n011\n101\n110\n", "0 1 1\n1 0 1\n1 1 0\n",
        "0,2.5,7\n2.5,0,1\n7,1,0\n", ",a,b\na,0,1\nb,1,0\n", "a b c\n0 1 1\n1 0 1\n1 1 0\n",
        "a 0 1 1\nb 1 0 1\nc 1 1 0\n", "x,a,b,c\na,,4,5\nb,4,,6\nc,5,6,\n", "0\n1 0\n1 1 0\n",
        "- 4 5\n4 - 6\n5 6 -\n", "1 1 0 0\n1 0 1 1\n0 1 1 0\n"})
    expectRefusal(text, "this is an adjacency matrix");
  expectGraph("0 1\n1 0\n", "0-1");
  expectGraph("0 - 1\n1 - 2\n2 - 0\n", "0-1 0-2 1-2");
}

TEST(EdgeList, AdjacencyLists) {
  for (StringRef text : {"1: 2 3\n2: 3\n", "1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "3 2\n2\n1 3\n2\n",
                         "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n"})
    expectRefusal(text, "this is an adjacency list");
  for (StringRef text : {"0 1 2\n1 2\n2\n", "a,b,c\nb,c\n", "a pp b\nb pp c\n",
                         "Le Mans Pau\nPau Metz\n", "from,to\nDoe, J,ann\nann,bob\n"})
    expectRefusal(text, "a further column, or a vertex");
}

} // namespace
} // namespace gamec::graphs

#include "Graphs/UnreadFormats.h"

#include "Graphs/Lines.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Regex.h"

namespace gamec::graphs {
namespace {

constexpr StringRef formatsThatAreRead =
    "a graph is read from an edge list or CSV, DIMACS, PACE's .gr, Matrix Market, graph6, sparse6, "
    "DOT or GraphML";

struct Signature {
  StringRef pattern;
  StringRef format;
};

constexpr Signature magicNumbers[] = {
    {"\x1f\x8b", "a gzip archive"},
    {"BZh91AY", "a bzip2 archive"},
    {"\xfd\x37zXZ", "an xz archive"},
    {"\x28\xb5\x2f\xfd", "a zstd archive"},
    {"7z\xbc\xaf", "a 7z archive"},
    {"Rar!\x1a", "a RAR archive"},
    {"\xd0\xcf\x11\xe0", "an Excel workbook (xls)"},
    {"PAR1\x15", "Parquet"},
    {"\x93NUMPY", "a NumPy array"},
    {"\x80\x04\x95", "a Python pickle"},
    {"\x80\x05\x95", "a Python pickle"},
    {"\x89HDF", "HDF5"},
    {"MATLAB 5.0 MAT", "a MATLAB file"},
    {"MATLAB 7.3 MAT", "a MATLAB file"},
    {"SQLite format 3", "an SQLite database"},
    {"\xe2\x9b\xbe gt", "graph-tool's gt"},
    {">>planar_code", "plantri's planar_code"},
    {"%PDF-", "PDF"},
    {"\x89PNG", "a PNG picture"},
    {"\xff\xd8\xff", "a JPEG picture"},
};

/// Regular expressions for the start of a file after its comments, in which one space stands for
/// any white space. No edge list of names starts like one of them.
constexpr Signature openings[] = {
    {R"((creator "[^"]*" )?(version [^ ]+ )?graph ?\[)", "GML"},
    {R"((.* )?\*vertices [0-9]|\*(network|arcs|edges) )", "Pajek"},
    {R"(\*(node|tie) data )", "Netdraw's VNA"},
    {R"(leda\.graph)", "LEDA"},
    {R"(>>digraph6<<|&[?-~]+ ?$|&[?-~]+ &)", "digraph6"},
    {R"(\{ ?("|\} ?$)|\[ ?(\[|\{|"|\] ?$))", "JSON"},
    {R"((--- )?(nodes|edges|vertices|graph): (- |\[|[a-z]+: ))", "YAML"},
    {R"(dl,? (n|nr|nm) ?=)", "UCINET's DL"},
    {R"(nodedef>)", "GDF"},
    {R"(\(tlp )", "Tulip's TLP"},
    {R"(@nodes )", "LEMON's LGF"},
    {R"((graph|flowchart) (td|tb|bt|lr|rl)[ ;].*--)", "Mermaid"},
    {R"(33d32945 stp|section (graph|comment) (nodes|name) )", "SteinLib's STP"},
    {R"((name|type) ?:.* dimension ?:)", "TSPLIB"},
    {R"((c .*)?p w?cnf [0-9]+ [0-9])", "a formula in DIMACS CNF"},
    {R"((c .*)?p hs [0-9]+ [0-9])", "a hypergraph of PACE"},
    {R"(\{\\rtf)", "RTF"},
};

std::string openingOf(StringRef text) {
  Lines lines(text);
  lines.advance();
  const size_t start = lines.words.empty() ? 0 : lines.words[0].begin() - text.begin();
  SmallVector<StringRef> words;
  llvm::SplitString(text.substr(start, bytesThatTellAFormat), words);
  return StringRef(llvm::join(words, " ")).lower();
}

/// The Trivial Graph Format has numbered vertices with labels, a line `#`, and then edges. Without
/// labels it is an edge list.
bool looksLikeTgf(StringRef text) {
  const auto [vertices, edges] = text.split("\n#\n");
  if (edges.empty())
    return false;
  bool hasLabels = false;
  for (Lines lines(vertices); lines.advance(); hasLabels |= lines.words.size() > 1)
    if (!isDigits(lines.words[0]) || (lines.words.size() > 1 && isDigits(lines.words[1])))
      return false;
  for (Lines lines(edges); lines.advance();)
    if (lines.words.size() < 2 || !isDigits(lines.words[0]) || !isDigits(lines.words[1]))
      return false;
  return hasLabels;
}

} // namespace

std::optional<StringRef> binaryFormatOf(StringRef bytes) {
  bytes = bytes.take_front(bytesThatTellAFormat);
  if (bytes.consume_front("PK\x03\x04"))
    return bytes.contains("xl/")            ? "an Excel workbook (xlsx)"
           : bytes.contains("opendocument") ? "an OpenDocument file (ods)"
                                            : "a zip archive";
  for (const auto &[magic, format] : magicNumbers)
    if (bytes.take_front(magic.size()) == magic)
      return format;
  return std::nullopt;
}

std::optional<StringRef> unreadTextFormatOf(StringRef text) {
  const std::string opening = openingOf(text);
  for (const auto &[pattern, format] : openings)
    if (llvm::Regex(("^(" + pattern + ")").str()).match(opening))
      return format;
  return looksLikeTgf(text) ? std::optional<StringRef>("TGF") : std::nullopt;
}

std::string xmlFormatOf(StringRef root) {
  if (root == "graph")
    return "XGMML";
  for (StringRef format : {"GEXF", "GXL", "SVG", "HTML"})
    if (root.equals_insensitive(format))
      return format.str();
  return ("XML with the root <" + root + ">").str();
}

Error refuseFormat(const Sources &sources, StringRef where, StringRef format) {
  return sources.error(where, "this is " + format + ", which is not read",
                       {{{}, formatsThatAreRead.str()}});
}

Error refuseBinaryFormat(StringRef path, StringRef format) {
  const StringRef advice = format.contains("archive") ? "unpack it first" : formatsThatAreRead;
  return makeError("'" + path + "' is " + format + ", which is not read", {advice.str()});
}

} // namespace gamec::graphs

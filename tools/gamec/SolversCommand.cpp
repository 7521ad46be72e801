#include "Commands.h"
#include "Solve/Solvers.h"
#include "Support/Json.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/CommandLine.h"

namespace gamec {
namespace {

struct ListedTool {
  DescriptionFile file;
  /// The path of the description that has its name and comes first, if that is another.
  std::string hiddenBy;
  /// None if it cannot be read.
  std::optional<SolverDescription> description;
  std::string error;
};

std::vector<ListedTool> listTools() {
  std::vector<ListedTool> tools;
  for (const DescriptionFile &file : allDescriptionFiles()) {
    ListedTool tool{file, {}, {}, {}};
    const auto first =
        llvm::find_if(tools, [&](const ListedTool &other) { return other.file.name == file.name; });
    if (first != tools.end())
      tool.hiddenBy = first->file.path;
    if (Error error = readDescription(file.path).moveInto(tool.description))
      tool.error = messageOf(std::move(error));
    tools.push_back(std::move(tool));
  }
  return tools;
}

StringRef nameOfOrigin(DescriptionFile::Origin origin) {
  constexpr StringRef names[] = {"GAMEC_SOLVERS", "user", "shipped"};
  return names[static_cast<size_t>(origin)];
}

std::string stateOf(const ListedTool &tool) {
  std::string hidden = tool.hiddenBy.empty() ? "" : "hidden by " + tool.hiddenBy;
  if (!tool.description)
    return (hidden.empty() ? "" : hidden + "; ") + "broken: " + tool.error;
  if (!hidden.empty())
    return hidden;
  const SolverDescription &description = *tool.description;
  if (description.isInstalled)
    return description.program;
  return "missing: " + (description.install.empty() ? "cannot find '" + description.program + "'"
                                                    : description.install);
}

void printToolTable(ArrayRef<ListedTool> tools, raw_ostream &out) {
  constexpr size_t numPadded = 4;
  using Row = std::array<std::string, numPadded + 1>;
  std::vector<Row> rows{{"NAME", "KIND", "READS", "FROM", "PROGRAM"}};
  for (const ListedTool &tool : tools)
    rows.push_back({tool.file.name, tool.description ? nameOf(tool.description->kind).str() : "-",
                    tool.description ? nameOf(tool.description->input).str() : "-",
                    nameOfOrigin(tool.file.origin).str(), stateOf(tool)});
  std::array<size_t, numPadded> widths = {};
  for (const Row &row : rows)
    for (size_t column = 0; column < numPadded; ++column)
      widths[column] = std::max(widths[column], row[column].size());
  for (const Row &row : rows) {
    std::string line;
    for (size_t column = 0; column < numPadded; ++column)
      line += row[column] + std::string(widths[column] + 2 - row[column].size(), ' ');
    // One line for each, whatever a note holds.
    for (const char c : line + row.back())
      out << (static_cast<unsigned char>(c) < ' ' ? ' ' : c);
    out << '\n';
  }
}

void printToolJson(const ListedTool &tool, llvm::json::OStream &json) {
  const auto text = [&](StringRef key, StringRef value) {
    if (!value.empty())
      json.attribute(key, jsonText(value));
  };
  json.object([&] {
    text("name", tool.file.name);
    text("file", tool.file.path);
    text("from", nameOfOrigin(tool.file.origin));
    text("hidden_by", tool.hiddenBy);
    text("error", tool.error);
    json.attribute("installed", tool.description && tool.description->isInstalled);
    if (!tool.description)
      return;
    text("kind", nameOf(tool.description->kind));
    text("input", nameOf(tool.description->input));
    text("program", tool.description->program);
    text("install", tool.description->install);
  });
}

void printToolsJson(ArrayRef<ListedTool> tools, raw_ostream &out) {
  llvm::json::OStream json(out);
  json.array([&] {
    for (const ListedTool &tool : tools)
      printToolJson(tool, json);
  });
  out << '\n';
}

} // namespace

Expected<ExitCode> runSolvers(Arguments arguments) {
  llvm::cl::opt<bool> json("json", llvm::cl::desc("Print the list as one JSON array"));
  if (!parseOptions(arguments,
                    "Lists the QBF solvers and preprocessors that are described in the folder\n"
                    "$GAMEC_SOLVERS, in ~/.config/gamec/solvers and with gamec, and says where\n"
                    "each program is, or how to install it. It runs none of them.\n\n"
                    "EXAMPLE: gamec solvers --json\n"))
    return ExitCode::Failed;
  GAMEC_TRY(writeOutput("-", [&](raw_ostream &out) {
    (json ? printToolsJson : printToolTable)(listTools(), out);
    return Error::success();
  }));
  return ExitCode::Done;
}

} // namespace gamec

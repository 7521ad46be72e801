#include "Solve/Solvers.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Json.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"

namespace gamec {
namespace fs = llvm::sys::fs;
namespace paths = llvm::sys::path;

/// One list of words, or a list of such lists.
static bool mapAssignmentArguments(const llvm::json::Object &object,
                                   std::vector<std::vector<std::string>> &lists,
                                   llvm::json::Path path) {
  constexpr llvm::StringLiteral key = "assignment_arguments";
  const llvm::json::Value *value = object.get(key);
  const llvm::json::Array *items = object.getArray(key);
  if (!value)
    return true;
  const bool isNested = items && !items->empty() && items->front().getAsArray();
  if (!(isNested ? fromJSON(*value, lists, path.field(key))
                 : fromJSON(*value, lists.emplace_back(), path.field(key))))
    return false;
  llvm::erase_if(lists, [](const std::vector<std::string> &list) { return list.empty(); });
  return true;
}

bool fromJSON(const llvm::json::Value &value, SolverDescription &tool, llvm::json::Path path) {
  llvm::json::ObjectMapper object(value, path);
  std::string kind = "solver";
  std::string input = "qdimacs";
  std::string shape;
  tool.arguments = {"{input}"};
  if (!hasOnlyKeys(value,
                   {"format", "kind", "program", "input", "arguments", "assignment_arguments",
                    "exists_first", "install", "shape"},
                   path) ||
      !object.map("program", tool.program) || !object.mapOptional("kind", kind) ||
      !object.mapOptional("input", input) || !object.mapOptional("arguments", tool.arguments) ||
      !mapAssignmentArguments(*value.getAsObject(), tool.assignmentArguments, path) ||
      !object.mapOptional("exists_first", tool.needsExistsFirst) ||
      !object.mapOptional("install", tool.install) || !object.mapOptional("shape", shape))
    return false;
  if (value.getAsObject()->get("shape"))
    tool.shape = shape == "compact" ? FormulaShape::Compact : FormulaShape::Full;
  tool.kind = kind == "preprocessor" ? ToolKind::Preprocessor : ToolKind::Solver;
  tool.input = input == "qcir" ? FormulaFormat::Qcir : FormulaFormat::Qdimacs;
  if (kind != nameOf(tool.kind))
    path.field("kind").report("expected \"solver\" or \"preprocessor\"");
  else if (input != nameOf(tool.input))
    path.field("input").report("expected \"qdimacs\" or \"qcir\"");
  else if (tool.shape && shape != nameOf(*tool.shape))
    path.field("shape").report("expected \"full\" or \"compact\"");
  else if (!llvm::is_contained(tool.arguments, "{input}"))
    path.field("arguments").report("expected \"{input}\" among them");
  else if (tool.needsExistsFirst && tool.input != FormulaFormat::Qcir)
    path.field("exists_first").report("expected only with the input \"qcir\"");
  else
    return true;
  return false;
}

std::vector<DescriptionFile> allDescriptionFiles() {
  std::vector<DescriptionFile> files;
  std::vector<std::string> directories;
  auto add = [&](const std::string &directory, DescriptionFile::Origin origin) {
    if (llvm::any_of(directories, [&](StringRef seen) { return fs::equivalent(seen, directory); }))
      return;
    directories.push_back(directory);
    for (const std::string &file : filesIn(directory, ".json"))
      files.push_back({paths::stem(file).lower(), file, origin});
  };
  if (const char *chosen = std::getenv("GAMEC_SOLVERS"))
    add(chosen, DescriptionFile::Origin::Environment);
  if (llvm::SmallString<128> config; paths::user_config_directory(config))
    add((config + "/gamec/solvers").str(), DescriptionFile::Origin::User);
  add(stdlibDirectory() + "/solvers", DescriptionFile::Origin::Shipped);
  llvm::stable_sort(
      files, [](const DescriptionFile &a, const DescriptionFile &b) { return a.name < b.name; });
  return files;
}

bool isDescriptionPath(StringRef tool) {
  return paths::extension(tool).equals_insensitive(".json");
}

std::optional<std::string> descriptionFileOf(StringRef tool) {
  if (isDescriptionPath(tool))
    return tool.str();
  const StringRef program = paths::filename(tool);
  std::optional<std::string> best;
  size_t longest = 0;
  for (const auto &[name, file, origin] : allDescriptionFiles()) {
    // No letter may follow: "caqe2" is a CAQE, but "qutest" is no Qute.
    if (name.size() > longest && program.take_front(name.size()).equals_insensitive(name) &&
        (program.size() == name.size() || !llvm::isAlpha(program[name.size()]))) {
      best = file;
      longest = name.size();
    }
  }
  return best;
}

static Error unknownTool(StringRef given, StringRef kind) {
  const std::vector<DescriptionFile> files = allDescriptionFiles();
  std::vector<StringRef> names;
  for (const DescriptionFile &file : files)
    if (!llvm::is_contained(names, file.name))
      names.emplace_back(file.name);
  return makeError("unknown " + kind + " '" + given + "'" +
                       didYouMean(paths::filename(given).lower(), names),
                   {"described are " + listInWords(names, "and") +
                    "; for another, give the path of a .json description"});
}

/// A path, or a name to look for on PATH.
static std::string programOf(StringRef given, StringRef file, StringRef described) {
  // Asked for one version, never run another.
  if (!isDescriptionPath(given) && !given.equals_insensitive(paths::stem(file)))
    return given.str();
  if (described.contains('/') && paths::is_relative(described) && paths::has_parent_path(file))
    return (paths::parent_path(file) + "/" + described).str();
  return described.str();
}

static Expected<SolverDescription> describeTool(StringRef given, StringRef file) {
  GAMEC_TRY_VALUE(tool, readJsonAs<SolverDescription>(file, "solver description"));
  tool.name = (isDescriptionPath(given) ? paths::stem(given) : paths::filename(given)).lower();
  tool.file = file.str();
  tool.program = programOf(given, file, tool.program);
  if (!tool.program.empty())
    if (const auto onPath = llvm::sys::findProgramByName(tool.program))
      tool.program = *onPath;
  tool.isInstalled = StringRef(tool.program).contains('/') && fs::can_execute(tool.program);
  return std::move(tool);
}

Expected<SolverDescription> readDescription(StringRef path) { return describeTool(path, path); }

Expected<SolverDescription> findTool(StringRef given, ToolKind kind) {
  const std::optional<std::string> file = descriptionFileOf(given);
  if (!file)
    return unknownTool(given, nameOf(kind));
  GAMEC_TRY_VALUE(tool, describeTool(given, *file));
  if (tool.kind != kind)
    return makeError("'" + given + "' is not a " + nameOf(kind));
  return std::move(tool);
}

FormulaShape shapeFor(ArrayRef<SolverDescription> tools) {
  for (const SolverDescription &tool : tools)
    if (tool.shape)
      return *tool.shape;
  return FormulaShape::Full;
}

Expected<FormulaShape> shapeForNames(StringRef names) {
  // A name may have a plus of its own, as "qratpre+" does.
  for (size_t plus = names.rfind('+'); plus != StringRef::npos; plus = names.rfind('+', plus)) {
    const StringRef first = names.take_front(plus);
    const StringRef second = names.drop_front(plus + 1);
    if (second.empty() || fs::exists(names) || !descriptionFileOf(first))
      continue;
    GAMEC_TRY_VALUE(preprocessor, findTool(first, ToolKind::Preprocessor));
    GAMEC_TRY_VALUE(solver, findTool(second, ToolKind::Solver));
    return shapeFor({preprocessor, solver});
  }
  const std::optional<std::string> file = descriptionFileOf(names);
  if (!file)
    return unknownTool(names, "solver or preprocessor");
  GAMEC_TRY_VALUE(tool, readDescription(*file));
  return shapeFor(tool);
}

/// A bare name is never a file of this folder, where "a,b" may well hold the results of a and b.
static bool namesOneTool(StringRef text) {
  if (text.contains('/') || isDescriptionPath(text))
    return fs::exists(text);
  const std::optional<std::string> file = descriptionFileOf(text);
  return file &&
         (text.equals_insensitive(paths::stem(*file)) || llvm::sys::findProgramByName(text));
}

std::vector<std::string> splitToolNames(StringRef list) {
  std::vector<std::string> names;
  while (true) {
    StringRef name = list;
    while (name.contains(',') && !namesOneTool(name))
      name = name.rsplit(',').first;
    names.push_back(name.str());
    if (name.size() == list.size())
      return names;
    list = list.drop_front(name.size() + 1);
  }
}

std::string messageOf(Error error) {
  const std::string printed = llvm::toString(std::move(error));
  std::string line = StringRef(printed).split('\n').first.str();
  constexpr StringRef label = "error: ";
  if (const size_t start = line.find(label.data()); start != std::string::npos)
    line.erase(start, label.size());
  return line;
}

} // namespace gamec

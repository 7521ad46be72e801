#include "Solve/Solvers.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Json.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"

#include <map>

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
  tool.arguments = {"{input}"};
  if (!hasOnlyKeys(
          value,
          {"format", "kind", "program", "input", "arguments", "assignment_arguments", "install"},
          path) ||
      !object.map("program", tool.program) || !object.mapOptional("kind", kind) ||
      !object.mapOptional("input", input) || !object.mapOptional("arguments", tool.arguments) ||
      !mapAssignmentArguments(*value.getAsObject(), tool.assignmentArguments, path) ||
      !object.mapOptional("install", tool.install))
    return false;
  tool.isPreprocessor = kind == "preprocessor";
  tool.readsQcir = input == "qcir";
  if (!tool.isPreprocessor && kind != "solver")
    path.field("kind").report("expected \"solver\" or \"preprocessor\"");
  else if (!tool.readsQcir && input != "qdimacs")
    path.field("input").report("expected \"qdimacs\" or \"qcir\"");
  else if (!llvm::is_contained(tool.arguments, "{input}"))
    path.field("arguments").report("expected \"{input}\" among them");
  else
    return true;
  return false;
}

/// From name to file. A user's description hides ours.
static std::map<std::string, std::string> descriptionFiles() {
  std::vector<std::string> directories;
  if (const char *chosen = std::getenv("GAMEC_SOLVERS"))
    directories.emplace_back(chosen);
  if (llvm::SmallString<128> config; paths::user_config_directory(config))
    directories.push_back((config + "/gamec/solvers").str());
  directories.push_back(stdlibDirectory() + "/solvers");

  std::map<std::string, std::string> files;
  for (const std::string &directory : directories)
    for (const std::string &file : filesIn(directory, ".json"))
      files.try_emplace(paths::stem(file).str(), file);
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
  for (const auto &[name, file] : descriptionFiles()) {
    // Not before a letter: "caqe2" is a CAQE, but "qutest" is no Qute.
    if (name.size() > longest && program.take_front(name.size()).equals_insensitive(name) &&
        (program.size() == name.size() || !llvm::isAlpha(program[name.size()]))) {
      best = file;
      longest = name.size();
    }
  }
  return best;
}

static Error unknownTool(StringRef given, StringRef kind) {
  const std::map<std::string, std::string> files = descriptionFiles();
  std::vector<StringRef> names;
  names.reserve(files.size());
  for (const auto &entry : files)
    names.emplace_back(entry.first);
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

static Expected<SolverDescription> findTool(StringRef given, StringRef kind) {
  const std::optional<std::string> file = descriptionFileOf(given);
  if (!file)
    return unknownTool(given, kind);
  GAMEC_TRY_VALUE(tool, readJsonAs<SolverDescription>(*file, "solver description"));
  tool.name = (isDescriptionPath(given) ? paths::stem(given) : paths::filename(given)).lower();
  if (tool.isPreprocessor != (kind == "preprocessor"))
    return makeError("'" + given + "' is not a " + kind);
  tool.program = programOf(given, *file, tool.program);
  if (!tool.program.empty())
    if (const auto onPath = llvm::sys::findProgramByName(tool.program))
      tool.program = *onPath;
  const bool isPath = StringRef(tool.program).contains('/');
  if (isPath && fs::can_execute(tool.program))
    return std::move(tool);
  std::string note = tool.install.empty() ? "it is described in " + *file : tool.install;
  if (!isPath && fs::can_execute(tool.program))
    note = "it is not on PATH; for the one in this folder, give './" + tool.program + "'";
  return makeError("the " + kind + " '" + tool.name + "' is not installed: cannot find '" +
                       tool.program + "'",
                   {note});
}

Expected<Toolchain> Toolchain::find(StringRef solver, StringRef preprocessor) {
  Toolchain chain;
  GAMEC_TRY(findTool(solver, "solver").moveInto(chain.solver));
  if (preprocessor.empty() || preprocessor == "none")
    return chain;
  GAMEC_TRY(findTool(preprocessor, "preprocessor").moveInto(chain.preprocessor));
  if (chain.solver.readsQcir != chain.preprocessor->readsQcir)
    return makeError(chain.solver.name + " cannot read what " + chain.preprocessor->name +
                     " writes: one takes QCIR and the other QDIMACS");
  return chain;
}

} // namespace gamec

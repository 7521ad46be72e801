#include "Solve/Solvers.h"
#include "Support/Diagnostic.h"
#include "Support/Installation.h"
#include "Support/Json.h"
#include "Support/Try.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"

#include <map>

namespace gamec {
namespace fs = llvm::sys::fs;
namespace paths = llvm::sys::path;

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
      !object.mapOptional("assignment_arguments", tool.assignmentArguments) ||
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

static Expected<SolverDescription> findTool(StringRef given, StringRef kind) {
  const bool isFile = paths::extension(given) == ".json";
  const std::string name = (isFile ? paths::stem(given) : paths::filename(given)).lower();
  const std::map<std::string, std::string> files = descriptionFiles();
  const auto known = llvm::find_if(
      files, [&](const auto &entry) { return StringRef(entry.first).equals_insensitive(name); });
  if (!isFile && known == files.end()) {
    std::vector<StringRef> names;
    names.reserve(files.size());
    for (const auto &entry : files)
      names.emplace_back(entry.first);
    return makeError("unknown " + kind + " '" + given + "'" + didYouMean(name, names),
                     {"described are " + listInWords(names, "and") +
                      "; for another, give the path of a .json description"});
  }

  const std::string file = isFile ? given.str() : known->second;
  GAMEC_TRY_VALUE(tool, readJsonAs<SolverDescription>(file, "solver description"));
  tool.name = name;
  if (tool.isPreprocessor != (kind == "preprocessor"))
    return makeError("'" + given + "' is not a " + kind);
  llvm::SmallString<128> program(tool.program);
  if (!isFile && given.contains('/'))
    program = given;
  else if (program.str().contains('/') && paths::is_relative(program) &&
           paths::has_parent_path(file))
    program = (paths::parent_path(file) + "/" + tool.program).str();
  else if (const auto onPath = llvm::sys::findProgramByName(program.empty() ? "?" : program.str()))
    program = *onPath;
  if (!program.str().contains('/') || !fs::can_execute(program))
    return makeError("the " + kind + " '" + name + "' is not installed: cannot find '" + program +
                         "'",
                     {tool.install.empty() ? "it is described in " + file : tool.install});
  tool.program = program.str().str();
  return tool;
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

#include "Solve/Portfolio.h"

#include "Support/Diagnostic.h"
#include "Support/Try.h"

#include "llvm/Support/FileSystem.h"

namespace gamec {

static std::vector<std::string> distinctToolNames(ArrayRef<std::string> lists) {
  std::vector<std::string> names;
  for (const std::string &list : lists)
    for (std::string &name : splitToolNames(list))
      if (!llvm::is_contained(names, name))
        names.push_back(std::move(name));
  return names;
}

static Expected<std::vector<SolverDescription>> findTools(ArrayRef<std::string> names,
                                                          ToolKind kind) {
  std::vector<SolverDescription> tools;
  for (const std::string &name : names)
    GAMEC_TRY(findTool(name, kind).moveInto(tools.emplace_back()));
  return tools;
}

static std::string absenceOf(const SolverDescription &tool) {
  return "the " + nameOf(tool.kind).str() + " '" + tool.name + "' is not installed: cannot find '" +
         tool.program + "'";
}

static std::string remedyFor(const SolverDescription &tool) {
  if (!StringRef(tool.program).contains('/') && llvm::sys::fs::can_execute(tool.program))
    return "it is not on PATH; for the one in this folder, give './" + tool.program + "'";
  return tool.install.empty() ? "it is described in " + tool.file : tool.install;
}

/// An error for each tool that is missing, or just a warning.
static Error reportMissing(ArrayRef<SolverDescription> tools, bool isFatal) {
  Error errors = Error::success();
  for (const SolverDescription &tool : tools) {
    if (tool.isInstalled)
      continue;
    if (isFatal)
      errors = llvm::joinErrors(std::move(errors), makeError(absenceOf(tool), {remedyFor(tool)}));
    else
      warn(absenceOf(tool) + "; going on without it", {remedyFor(tool)});
  }
  return errors;
}

static Error checkIsRead(const SolverDescription &preprocessor,
                         ArrayRef<SolverDescription> solvers) {
  SmallVector<StringRef> names;
  for (const SolverDescription &solver : solvers) {
    if (solver.input == preprocessor.input)
      return Error::success();
    names.push_back(solver.name);
  }
  return makeError(listInWords(names, "and") + " cannot read what " + preprocessor.name +
                   " writes: one takes QCIR and the other QDIMACS");
}

/// Leaves out the toolchains of which a part is not installed.
static void addToolchains(const SolverDescription &solver,
                          ArrayRef<SolverDescription> preprocessors, bool alsoAlone,
                          std::vector<Toolchain> &toolchains) {
  if (!solver.isInstalled)
    return;
  const auto fits = [&](const SolverDescription &other) { return other.input == solver.input; };
  if (alsoAlone || llvm::none_of(preprocessors, fits))
    toolchains.push_back({std::nullopt, solver});
  for (const SolverDescription &preprocessor : preprocessors)
    if (preprocessor.isInstalled && fits(preprocessor))
      toolchains.push_back({preprocessor, solver});
}

Expected<Portfolio> Portfolio::find(ArrayRef<std::string> solverLists,
                                    ArrayRef<std::string> preprocessorLists, IfMissing ifMissing) {
  const auto isNone = [](const std::string &name) { return name.empty() || name == "none"; };
  std::vector<std::string> preprocessorNames = distinctToolNames(preprocessorLists);
  const bool alsoAlone = llvm::any_of(preprocessorNames, isNone);
  llvm::erase_if(preprocessorNames, isNone);
  GAMEC_TRY_VALUE(solvers, findTools(distinctToolNames(solverLists), ToolKind::Solver));
  GAMEC_TRY_VALUE(preprocessors, findTools(preprocessorNames, ToolKind::Preprocessor));
  for (const SolverDescription &preprocessor : preprocessors)
    GAMEC_TRY(checkIsRead(preprocessor, solvers));

  Portfolio portfolio;
  for (const SolverDescription &solver : solvers)
    addToolchains(solver, preprocessors, alsoAlone, portfolio.toolchains);
  const bool isFatal = ifMissing == IfMissing::Fail || portfolio.toolchains.empty();
  GAMEC_TRY(reportMissing(solvers, isFatal));
  GAMEC_TRY(reportMissing(preprocessors, isFatal));
  return portfolio;
}

SmallVector<SolverInput> Portfolio::inputs() const {
  SmallVector<SolverInput> read;
  for (const FormulaFormat format : {FormulaFormat::Qdimacs, FormulaFormat::Qcir})
    for (const Toolchain &chain : toolchains)
      if (chain.solver.input == format && !llvm::is_contained(read, chain.input()))
        read.push_back(chain.input());
  return read;
}

std::vector<SolverDescription> Portfolio::tools() const {
  std::vector<SolverDescription> all;
  for (const Toolchain &chain : toolchains) {
    all.push_back(chain.solver);
    if (chain.preprocessor)
      all.push_back(*chain.preprocessor);
  }
  return all;
}

bool Portfolio::canGiveAssignment() const {
  return llvm::any_of(toolchains, [](const Toolchain &chain) { return chain.keepsVariables(); });
}

} // namespace gamec

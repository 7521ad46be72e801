#include "Bench/Inputs.h"

#include "Driver/Format.h"
#include "Driver/Load.h"
#include "Game/Question.h"
#include "Import/Bddl.h"
#include "Solve/Portfolio.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <set>

namespace gamec::bench {
namespace {

namespace fs = llvm::sys::fs;
using Paths = std::set<std::string>;

/// Adds the files that options name, as in -Dgraph=FILE, and returns the folders of -I.
std::vector<std::string> scanOptions(ArrayRef<std::string> words, Paths &files) {
  std::vector<std::string> folders;
  for (size_t index = 0; index < words.size(); ++index) {
    StringRef word = words[index];
    if (word.consume_front("-I=") || (word != "-I" && word.consume_front("-I")) ||
        (index > 0 && words[index - 1] == "-I"))
      folders.push_back(word.str());
    else if (word.contains('='))
      files.insert(word.rsplit('=').second.str());
  }
  return folders;
}

void addFilesReadFor(const std::string &input, std::vector<std::string> folders, const Plan &plan,
                     Paths &files) {
  // A report may be made elsewhere than the run, which was likely beside its suite.
  for (size_t index = 0, count = folders.size(); index < count; ++index)
    for (const std::string &source : plan.sources)
      folders.push_back((llvm::sys::path::parent_path(source) + "/" + folders[index]).str());
  InputOptions options;
  options.importDirectories = std::move(folders);
  // No game has this name, so loading stops once the imports are read, with no board built.
  options.gameName = "?";
  Sources sources;
  llvm::consumeError(loadQuestion(sources, input, options).takeError());
  files.insert(sources.filesRead().begin(), sources.filesRead().end());
}

void addTools(const Configuration &setup, Paths &files) {
  for (const std::string &tool : {setup.solver, setup.preprocessor})
    if (const std::optional<std::string> file = descriptionFileOf(tool))
      files.insert(*file);
  Expected<Portfolio> chain = Portfolio::find(setup.solver, setup.preprocessor);
  if (chain)
    for (const SolverDescription &tool : chain->tools())
      files.insert({tool.file, tool.program});
  else
    llvm::consumeError(chain.takeError());
}

Paths inputsOf(const Plan &plan, Imports imports) {
  Paths files(plan.sources.begin(), plan.sources.end());
  std::set<std::pair<std::string, std::vector<std::string>>> instances;
  std::set<std::pair<std::string, std::string>> toolchains;
  for (const Job &job : plan.jobs) {
    const Configuration &setup = job.configuration;
    const std::string &input = job.instance.arguments[0];
    std::vector<std::string> folders = scanOptions(setup.options, files);
    llvm::append_range(
        folders, scanOptions(ArrayRef<std::string>(job.instance.arguments).drop_front(), files));
    files.insert({input, setup.compiler.program});
    if (const std::optional<std::string> domain = domainOf(job.instance))
      files.insert(*domain);
    if (imports == Imports::Follow && input != "-" && instances.emplace(input, folders).second)
      addFilesReadFor(input, std::move(folders), plan, files);
    if (setup.usesQbfSolver() && toolchains.emplace(setup.solver, setup.preprocessor).second)
      addTools(setup, files);
  }
  return files;
}

} // namespace

std::optional<std::string> domainOf(const Instance &instance) {
  const std::vector<std::string> &words = instance.arguments;
  for (size_t index = 1; index < words.size(); ++index) {
    const auto [option, value] = StringRef(words[index]).split('=');
    if (option == "--domain" || option == "-domain")
      return value.empty() && index + 1 < words.size() ? words[index + 1] : value.str();
  }
  std::string beside = domainBeside(words[0]);
  if (!fs::exists(beside) || !fs::is_regular_file(words[0]))
    return std::nullopt;
  Sources sources;
  Expected<StringRef> text = sources.load(words[0]);
  Expected<InputFormat> format = text ? detectFormat(sources, *text) : text.takeError();
  if (!format)
    llvm::consumeError(format.takeError());
  else if (*format == InputFormat::Bddl)
    return beside;
  return std::nullopt;
}

Error refuseToOverwriteInputs(ArrayRef<std::string> outputs, const Plan &plan, Imports imports) {
  // Files are looked up by identity, since a family has thousands of both.
  std::map<fs::UniqueID, std::string> existing;
  for (const std::string &output : outputs)
    if (fs::file_status status;
        !fs::status(output == "-" ? "/dev/stdout" : output, status) && fs::is_regular_file(status))
      existing.emplace(status.getUniqueID(), output);
  if (existing.empty())
    return Error::success();
  for (const std::string &input : inputsOf(plan, imports))
    if (fs::UniqueID id{}; !fs::getUniqueID(input, id) && existing.count(id) != 0)
      GAMEC_TRY(refuseToOverwrite(existing[id], input));
  return Error::success();
}

Error checkFolderName(StringRef directory) {
  if (fs::is_directory(directory) || !llvm::errorToBool(checkEnding(directory, "", {"/"})))
    return Error::success();
  return makeError("will not make a folder '" + directory +
                       "': " + llvm::sys::path::extension(directory) + " names a format",
                   {"drop the ending, or end the name in /"});
}

} // namespace gamec::bench

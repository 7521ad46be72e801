#include "Sema/Program.h"

#include "Support/Installation.h"
#include "Support/Limits.h"
#include "Support/Try.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <map>

namespace gamec::sema {
namespace {

namespace fs = llvm::sys::fs;

bool isQuoted(StringRef name) { return name.front() == '"'; }

std::string fileNameOf(StringRef name) {
  return isQuoted(name) ? name.trim('"').str() : (name + ".game").str();
}

class ProgramLoader {
public:
  ProgramLoader(Sources &sources, ArrayRef<std::string> directories)
      : sources(sources), directories(directories) {}

  /// Returns the file's index.
  Expected<size_t> load(StringRef text) {
    fs::UniqueID id{};
    if (!fs::getUniqueID(sources.nameOf(text), id))
      indexOfFile[id] = std::nullopt;
    GAMEC_TRY_VALUE(file, ast::parse(sources, text));
    llvm::SmallBitVector reached;
    for (StringRef name : file.imports) {
      chain.push_back({name, "imported here"});
      GAMEC_TRY_VALUE(imported, import(name));
      reached |= program.reaches[imported];
      program.imported.emplace_back(name, program.files[imported].text);
      chain.pop_back();
    }
    const size_t index = add(std::move(file), std::move(reached));
    indexOfFile[id] = index;
    return index;
  }

  Program program;

private:
  size_t add(ast::File parsed, llvm::SmallBitVector reached) {
    const size_t index = program.files.size();
    const ast::File &file = program.files.emplace_back(std::move(parsed));
    reached.resize(index + 1);
    program.reaches.push_back(reached.set(index));
    for (const ast::Rules &rules : file.rules)
      program.rules.insert({rules.name, {&rules, index}});
    for (const ast::Function &function : file.functions)
      program.functions[function.name].push_back({&function, index});
    return index;
  }

  Expected<size_t> import(StringRef name) {
    if (chain.size() > limits::importDepth)
      return sources.error(name,
                           "imports nest deeper than the limit of " + Twine(limits::importDepth));
    const std::optional<std::string> path = resolveImport(name, sources.nameOf(name), directories);
    fs::UniqueID id{};
    if (!path || fs::getUniqueID(*path, id))
      return cannotFind(name);
    if (const auto known = indexOfFile.find(id); known != indexOfFile.end()) {
      if (known->second)
        return *known->second;
      return sources.error(name, "'" + fileNameOf(name) + "' imports itself in a cycle",
                           ArrayRef<Note>(chain).drop_back());
    }
    GAMEC_TRY_VALUE(text, sources.load(*path));
    return load(text);
  }

  Error cannotFind(StringRef name) const {
    const std::vector<std::string> library = libraryNames();
    return sources.error(
        name,
        "cannot find '" + fileNameOf(name) + "'" +
            didYouMean(name, std::vector<StringRef>(library.begin(), library.end())),
        {{{}, "imports are looked for beside the file, in each -I folder, then in the library"}});
  }

  Sources &sources;
  const ArrayRef<std::string> directories;
  /// None while it is being loaded.
  std::map<fs::UniqueID, std::optional<size_t>> indexOfFile;
  std::vector<Note> chain;
};

} // namespace

const Declared<ast::Function> *Program::findFunction(StringRef name, size_t file) const {
  const auto found = functions.find(name);
  if (found != functions.end())
    for (const Declared<ast::Function> &function : llvm::reverse(found->second))
      if (function.file <= file && reaches[file][function.file])
        return &function;
  return nullptr;
}

Expected<Program> loadProgram(Sources &sources, StringRef text,
                              ArrayRef<std::string> importDirectories) {
  ProgramLoader loader(sources, importDirectories);
  GAMEC_TRY(loader.load(text).takeError());
  return std::move(loader.program);
}

std::optional<std::string> resolveImport(StringRef name, StringRef importer,
                                         ArrayRef<std::string> importDirectories) {
  const std::string fileName = fileNameOf(name);
  std::vector<std::string> searched{llvm::sys::path::parent_path(importer).str()};
  llvm::append_range(searched, importDirectories);
  searched.push_back(stdlibDirectory());
  for (StringRef directory : searched) {
    llvm::SmallString<128> path(llvm::sys::path::is_absolute(fileName) ? "" : directory);
    llvm::sys::path::append(path, fileName);
    // A user's hex.game may well start with `import hex;`.
    if (fs::is_regular_file(path) && (isQuoted(name) || !fs::equivalent(path, importer)))
      return path.str().str();
  }
  return std::nullopt;
}

static Expected<bool> defines(StringRef path, StringRef name) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.load(path));
  if (!text.contains(name))
    return false;
  GAMEC_TRY_VALUE(file, ast::parse(sources, text));
  auto isIt = [&](const auto &declaration) { return declaration.name == name; };
  return llvm::any_of(file.rules, isIt) || llvm::any_of(file.shapes, isIt) ||
         llvm::any_of(file.functions, isIt);
}

std::optional<std::string> libraryFileDefining(StringRef name) {
  for (const std::string &file : libraryNames()) {
    Expected<bool> found = defines(stdlibDirectory() + "/" + file + ".game", name);
    if (!found)
      llvm::consumeError(found.takeError());
    else if (*found)
      return file;
  }
  return std::nullopt;
}

} // namespace gamec::sema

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

class ProgramLoader {
public:
  ProgramLoader(Sources &sources, ArrayRef<std::string> directories)
      : sources(sources), directories(directories) {
    this->directories.push_back(stdlibDirectory());
  }

  Error load(StringRef text) {
    fs::UniqueID id{};
    const bool isFile = !fs::getUniqueID(sources.nameOf(text), id);
    if (isFile)
      isLoading[id] = true;
    GAMEC_TRY_VALUE(file, ast::parse(sources, text));
    for (StringRef name : file.imports) {
      chain.push_back({name, "imported here"});
      GAMEC_TRY(import(name, isFile ? std::optional(id) : std::nullopt));
      chain.pop_back();
    }
    files.push_back(std::move(file));
    isLoading[id] = false;
    return Error::success();
  }

  std::deque<ast::File> files;

private:
  Error import(StringRef name, std::optional<fs::UniqueID> importer) {
    if (chain.size() > limits::importDepth)
      return sources.error(name,
                           "imports nest deeper than the limit of " + Twine(limits::importDepth));
    const std::string fileName =
        name.front() == '"' ? name.trim('"').str() : (name + ".game").str();
    std::vector<std::string> searched{llvm::sys::path::parent_path(sources.nameOf(name)).str()};
    llvm::append_range(searched, directories);
    for (StringRef directory : searched) {
      llvm::SmallString<128> path(llvm::sys::path::is_absolute(fileName) ? "" : directory);
      llvm::sys::path::append(path, fileName);
      fs::UniqueID id{};
      // A user's hex.game may well start with `import hex;`.
      if (!fs::is_regular_file(path) || fs::getUniqueID(path, id) ||
          (id == importer && name.front() != '"'))
        continue;
      if (const auto known = isLoading.find(id); known != isLoading.end())
        return known->second ? sources.error(name, "'" + fileName + "' imports itself in a cycle",
                                             ArrayRef<Note>(chain).drop_back())
                             : Error::success();
      GAMEC_TRY_VALUE(text, sources.load(path));
      return load(text);
    }
    const std::vector<std::string> library = libraryNames();
    return sources.error(
        name,
        "cannot find '" + fileName + "'" +
            didYouMean(name, std::vector<StringRef>(library.begin(), library.end())),
        {{{}, "imports are looked for beside the file, in each -I folder, then in the library"}});
  }

  Sources &sources;
  std::vector<std::string> directories;
  std::map<fs::UniqueID, bool> isLoading;
  std::vector<Note> chain;
};

} // namespace

Expected<std::deque<ast::File>> loadProgram(Sources &sources, StringRef text,
                                            ArrayRef<std::string> importDirectories) {
  ProgramLoader loader(sources, importDirectories);
  GAMEC_TRY(loader.load(text));
  return std::move(loader.files);
}

static Expected<bool> defines(StringRef path, StringRef name) {
  Sources sources;
  GAMEC_TRY_VALUE(text, sources.load(path));
  GAMEC_TRY_VALUE(file, ast::parse(sources, text));
  auto isIt = [&](const auto &declaration) { return declaration.name == name; };
  return llvm::any_of(file.rules, isIt) || llvm::any_of(file.shapes, isIt);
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

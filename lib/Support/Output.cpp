#include "Support/Output.h"

#include "Support/Diagnostic.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Process.h"
#include "llvm/Support/Signals.h"

#include <optional>
#include <unistd.h>

namespace gamec {
namespace fs = llvm::sys::fs;

static Error cannotWrite(StringRef path, std::error_code code) {
  const std::string name = path == "-" ? "to standard output" : ("'" + path + "'").str();
  return makeError("cannot write " + name + ": " + code.message());
}

static Error writeAndFlush(StringRef path, llvm::raw_fd_ostream &out,
                           function_ref<Error(raw_ostream &)> write) {
  Error error = write(out);
  out.flush();
  const std::error_code code = out.error();
  out.clear_error();
  if (error || !code)
    return error;
  return cannotWrite(path, code);
}

Error writeOutput(StringRef path, function_ref<Error(raw_ostream &)> write) {
  fs::file_status status;
  const bool exists = path != "-" && !fs::status(path, status);
  if (path == "-" || (exists && !fs::is_regular_file(status))) {
    std::error_code code;
    llvm::raw_fd_ostream out(path, code);
    return code ? cannotWrite(path, code) : writeAndFlush(path, out, write);
  }

  // Write through a symbolic link, not over it.
  llvm::SmallString<128> target;
  if (!exists || fs::real_path(path, target))
    target = path;
  // Not LLVM's TempFile, which would take a '%' in the folder's name for a random digit.
  const std::string temporary = (target + "." + Twine(llvm::sys::Process::GetRandomNumber()) + "." +
                                 Twine(llvm::sys::Process::getProcessId()) + ".tmp")
                                    .str();
  std::error_code code;
  llvm::raw_fd_ostream out(temporary, code, fs::CD_CreateNew);
  if (code)
    return cannotWrite(path, code);
  llvm::sys::RemoveFileOnSignal(temporary);
  if (exists)
    fs::setPermissions(temporary, status.permissions());
  Error error = writeAndFlush(path, out, write);
  if (!error)
    code = fs::rename(temporary, target);
  if (error || code)
    fs::remove(temporary);
  llvm::sys::DontRemoveFileOnSignal(temporary);
  return code ? cannotWrite(path, code) : std::move(error);
}

/// None for a pipe or a device, which writing does not replace.
static std::optional<fs::UniqueID> regularFileAt(StringRef path, int standardStream) {
  fs::file_status status;
  if ((path == "-" ? fs::status(standardStream, status) : fs::status(path, status)) ||
      !fs::is_regular_file(status))
    return std::nullopt;
  return status.getUniqueID();
}

Error refuseToOverwrite(StringRef output, ArrayRef<std::string> inputs) {
  const std::optional<fs::UniqueID> target = regularFileAt(output, STDOUT_FILENO);
  for (const std::string &input : inputs)
    if (target && regularFileAt(input, STDIN_FILENO) == target)
      return makeError(
          "will not write " + (output == "-" ? "to standard output" : "'" + output.str() + "'") +
          ": it is " + (input == "-" ? "standard input" : "the input '" + input + "'"));
  return Error::success();
}

Error checkEnding(StringRef path, StringRef written, ArrayRef<StringRef> endings) {
  static constexpr StringRef wellKnown[] = {
      ".7z",   ".aag",  ".aig",     ".avif", ".bmp",        ".bz2",     ".cert",    ".csv",
      ".doc",  ".docx", ".dot",     ".eps",  ".formula-ir", ".game",    ".game-ir", ".gif",
      ".gz",   ".hsgf", ".htm",     ".html", ".jpeg",       ".jpg",     ".json",    ".jsonl",
      ".lzma", ".md",   ".ods",     ".pdf",  ".pg",         ".play-ir", ".png",     ".ps",
      ".psq",  ".qcir", ".qdimacs", ".sgf",  ".smt2",       ".svg",     ".svgz",    ".tar",
      ".tex",  ".tgz",  ".tif",     ".tiff", ".tikz",       ".tsv",     ".webp",    ".xls",
      ".xlsx", ".xml",  ".xz",      ".yaml", ".yml",        ".zip",     ".zst"};
  const std::string ending = llvm::sys::path::extension(path).lower();
  if (!llvm::is_contained(wellKnown, ending) || llvm::is_contained(endings, ending))
    return Error::success();
  return makeError("will not write " + written + " to '" + path + "': " + ending +
                       " names another format",
                   {"end the name in " + listInWords(endings, "or")});
}

Expected<std::string> readFile(StringRef path) {
  const auto buffer = llvm::MemoryBuffer::getFile(path);
  if (!buffer)
    return makeError("cannot read '" + path + "': " + buffer.getError().message());
  return (*buffer)->getBuffer().str();
}

} // namespace gamec

// Versioned JSON files: solver descriptions, suites and records.
#pragma once

#include "Support/LLVM.h"

#include "llvm/Support/JSON.h"

namespace gamec {

/// The object in the file `path`, whose "format" must be 1. `what` is "suite", "record", ...
Expected<llvm::json::Value> readJsonFile(StringRef path, StringRef what);

/// Reports, at `path`, a key of `object` that is not in `known`: a misspelt one must not be
/// ignored.
bool hasOnlyKeys(const llvm::json::Value &object, ArrayRef<StringRef> known, llvm::json::Path path);

Error explainJsonError(StringRef file, const llvm::json::Path::Root &root);

/// Reads a file into a type that has a fromJSON.
template <typename T>
Expected<T> readJsonAs(StringRef path, StringRef what) {
  Expected<llvm::json::Value> value = readJsonFile(path, what);
  if (!value)
    return value.takeError();
  T result;
  llvm::json::Path::Root root(what);
  if (fromJSON(*value, result, root))
    return result;
  return explainJsonError(path, root);
}

Error writeJsonFile(StringRef path, const llvm::json::Value &value);

/// A JSON string, even if `text` is not valid UTF-8.
llvm::json::Value jsonText(StringRef text);

} // namespace gamec

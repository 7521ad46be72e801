// The syntax of SGF, whichever game it records.
#pragma once

#include "Support/Sources.h"

#include <optional>

namespace gamec {

/// A property with several values gives one of these for each.
struct SgfValue {
  /// In capitals.
  std::string property;
  /// What stands between the brackets.
  StringRef where;
  /// Counted from 0 along the main line.
  uint32_t node;

  /// With escapes undone, and one space between words.
  std::string text() const;
  /// In small letters, with escapes undone and no white space.
  std::string word() const;
  bool isMove() const { return property == "B" || property == "W"; }
  bool isSetup() const { return property == "AB" || property == "AW" || property == "AE"; }
};

struct SgfGame {
  /// Its `(`.
  StringRef where;
  /// The values on the main line, which takes the first variation at every fork.
  std::vector<SgfValue> values;
  /// The first node within a variation, if there is one.
  std::optional<uint32_t> firstVariation = {};

  /// The first such value, or null.
  const SgfValue *find(function_ref<bool(const SgfValue &)> matches) const;
  const SgfValue *find(StringRef property) const;
  /// The word of the property's first value, or nothing.
  std::string wordOf(StringRef property) const;
};

/// Given a game and its index.
using SgfGameFilter = function_ref<bool(const SgfGame &, size_t)>;

/// The games of `file`, which is a file of `sources`. There is at least one. So that an archive
/// fits in memory, a game that is not `wanted` keeps only its own and its players' names.
Expected<std::vector<SgfGame>> readSgfCollection(Sources &sources, StringRef file,
                                                 SgfGameFilter wanted);

} // namespace gamec

// The syntax of SGF, whichever game it records.
#pragma once

#include "Support/Sources.h"

namespace gamec {

/// A property with several values gives one of these for each.
struct SgfValue {
  /// In capitals.
  std::string property;
  /// What stands between the brackets.
  StringRef where;
  /// Counted from 0 along the main line.
  uint32_t node;

  /// In small letters, with escapes undone and no white space.
  std::string word() const;
};

/// The values on the main line, which takes the first variation at every fork.
Expected<std::vector<SgfValue>> readSgfMainLine(const Sources &sources, StringRef text);

} // namespace gamec

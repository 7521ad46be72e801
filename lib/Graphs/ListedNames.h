// From the fields of an edge list to the names of its vertices.
#pragma once

#include "Graphs/Heading.h"

#include <string>

namespace gamec::graphs {

class ListedNames {
public:
  /// Warns of a name that is probably a number in another spelling, or a missing value.
  ListedNames(const Sources &sources, const Body &body);

  std::string nameOf(Field field) const;

private:
  /// A spreadsheet writes 2.0 for 2 in a column that has a gap, and not in the one beside it.
  bool mixesWholeNumbers = false;
};

} // namespace gamec::graphs

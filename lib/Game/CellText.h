// Cells, lists and relations by name, as Game IR and Play IR write them.
#pragma once

#include "Game/Goal.h"
#include "Game/Presentation.h"
#include "Support/IRReader.h"

#include "llvm/ADT/StringMap.h"

namespace gamec {

class CellPrinter {
public:
  CellPrinter(ArrayRef<CellInfo> cells, raw_ostream &out);
  StringRef name(Cell cell) const { return names[cell]; }
  /// " a b c;" and the line's end.
  void list(ArrayRef<Cell> cells) const;
  /// A line "a: b c;" for each cell with successors.
  void relation(const Relation &relation, StringRef indent) const;

private:
  IdVector<Cell, std::string> names;
  raw_ostream &out;
};

class CellReader {
public:
  explicit CellReader(IRReader &in) : in(in) {}
  /// Reads names up to ';' and appends them to `cells`.
  void declare(IdVector<Cell, CellInfo> &cells);
  size_t numCells() const { return byName.size(); }
  Cell cell();
  /// Up to ';'.
  CellList list();
  /// Up to '}'.
  Relation relation();
  Player player() { return in.oneOf({"black", "white"}) == 0 ? Player::Black : Player::White; }

private:
  IRReader &in;
  llvm::StringMap<Cell> byName;
};

} // namespace gamec

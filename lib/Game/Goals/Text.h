// Goals in Game IR.
#pragma once

#include "Game/CellText.h"

namespace gamec {

struct GoalPrinter {
  const CellPrinter &cells;
  raw_ostream &out;
  /// Of the lines inside the block being printed.
  std::string indent;

  /// Starts a line.
  raw_ostream &line() const { return out << indent; }
  /// A line "keyword a b c;".
  void list(StringRef keyword, ArrayRef<Cell> members) const;
  void edges(const Relation &relation) const { cells.relation(relation, indent); }
  /// Goes on with the current line: " {", the lines of `body`, and "}".
  void block(function_ref<void(const GoalPrinter &)> body) const;
  void network(const Network &network) const;
  /// Goes on with the current line.
  void term(const GoalTerm &term) const;
  /// A block with each term of a goal inside another.
  void part(const Goal &goal) const;
};

class GoalReader {
public:
  GoalReader(IRReader &in, CellReader &cells) : in(in), cells(cells) {}

  /// "keyword a b c;".
  CellList list(StringRef keyword);
  /// Up to '}'.
  Relation edges();
  Network network();
  GoalTerm term();
  Goal part();

  IRReader &in;

private:
  CellReader &cells;
  uint64_t relationSize = 0;
  uint32_t nesting = 0;
};

} // namespace gamec

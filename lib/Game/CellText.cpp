#include "Game/CellText.h"

#include "Support/Limits.h"

namespace gamec {

CellPrinter::CellPrinter(ArrayRef<CellInfo> cells, raw_ostream &out) : out(out) {
  for (const CellInfo &cell : cells)
    names.push_back(quoteName(cell.name));
}

void CellPrinter::list(ArrayRef<Cell> cells) const {
  for (Cell cell : cells)
    out << ' ' << names[cell];
  out << ";\n";
}

void CellPrinter::relation(const Relation &relation, StringRef indent) const {
  for (Cell cell : relation.cells()) {
    if (!relation[cell].empty()) {
      out << indent << names[cell] << ':';
      list(relation[cell]);
    }
  }
}

void CellReader::declare(IdVector<Cell, CellInfo> &cells) {
  while (in.before(";")) {
    const StringRef where = in.peek();
    const Cell cell = cells.add({in.name(), std::nullopt});
    if (!byName.try_emplace(cells[cell].name, cell).second)
      in.fail(where, "cell '" + where + "' is declared twice");
    if (cells.size() > limits::cells)
      in.fail(where, "more than the limit of " + Twine(limits::cells) + " cells");
  }
}

Cell CellReader::cell() {
  const StringRef where = in.peek();
  const auto found = byName.find(in.name());
  if (found != byName.end())
    return found->second;
  in.fail(where, "unknown cell '" + where + "'");
  return Cell{0};
}

CellList CellReader::list() {
  CellList cells;
  while (in.before(";"))
    cells.push_back(cell());
  normalize(cells);
  return in.failed() ? CellList() : cells;
}

Relation CellReader::relation() {
  std::vector<Relation::Edge> edges;
  while (in.before("}")) {
    const Cell from = cell();
    in.expect(":");
    for (Cell to : list())
      edges.emplace_back(from, to);
  }
  return in.failed() ? Relation() : Relation(byName.size(), edges);
}

} // namespace gamec

#include "Game/Goals/Kind.h"
#include "Support/Limits.h"

namespace gamec {

void GoalPrinter::list(StringRef keyword, ArrayRef<Cell> members) const {
  line() << keyword;
  cells.list(members);
}

void GoalPrinter::block(function_ref<void(const GoalPrinter &)> body) const {
  out << " {\n";
  body({cells, out, indent + "  "});
  line() << "}\n";
}

void GoalPrinter::network(const Network &network) const {
  block([&](const GoalPrinter &inner) {
    inner.list("sources", network.sources);
    inner.list("targets", network.targets);
    inner.edges(network.edges);
  });
}

void GoalPrinter::term(const GoalTerm &term) const {
  out << factsOf(term).keyword;
  withKind(term, [&](const auto &kind, const auto &data) { kind.print(data, *this); });
}

void GoalPrinter::part(const Goal &goal) const {
  block([&](const GoalPrinter &inner) {
    for (const GoalTerm &term : goal) {
      inner.line();
      inner.term(term);
    }
  });
}

CellList GoalReader::list(StringRef keyword) {
  in.expect(keyword);
  return cells.list();
}

/// Even an empty relation takes room for each cell, so their number is bounded too.
Relation GoalReader::edges() {
  relationSize += cells.numCells();
  if (relationSize > limits::edges)
    in.fail(in.peek(), "the relations pass the limit of " + Twine(limits::edges) + " entries");
  return cells.relation();
}

Network GoalReader::network() {
  Network network;
  in.expect("{");
  network.sources = list("sources");
  network.targets = list("targets");
  network.edges = edges();
  return network;
}

template <typename... Terms>
static std::vector<GoalTerm> oneOfEachKind(const std::variant<Terms...> &) {
  return {Terms()...};
}

GoalTerm GoalReader::term() {
  static const std::vector<GoalTerm> blanks = oneOfEachKind(GoalTerm());
  SmallVector<StringRef> keywords;
  for (const GoalTerm &blank : blanks)
    keywords.push_back(factsOf(blank).keyword);
  return withKind(blanks[in.oneOf(keywords)],
                  [&](const auto &kind, const auto &) { return GoalTerm(kind.parse(*this)); });
}

Goal GoalReader::part() {
  if (++nesting > limits::goalNesting)
    in.fail(in.peek(), "goals nest deeper than the limit of " + Twine(limits::goalNesting));
  Goal goal;
  for (in.expect("{"); in.before("}");)
    goal.push_back(term());
  --nesting;
  return goal;
}

} // namespace gamec

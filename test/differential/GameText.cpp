#include "TinyGame.h"

namespace tiny {
namespace {

std::string braced(const std::vector<std::string> &items) {
  std::string text;
  for (const std::string &item : items)
    text += (text.empty() ? "" : ", ") + item;
  return "{" + text + "}";
}

std::string cellsText(Mask cells, const std::string &prefix = "") {
  std::vector<std::string> names;
  for (int cell = 0; cells >> cell != 0; ++cell)
    if (cells >> cell & 1)
      names.push_back(prefix + "c" + std::to_string(cell));
  return braced(names);
}

struct TextWriter {
  std::string shapes, body;
  int numNames = 0;

  std::string relation(const Graph &graph) {
    std::vector<std::string> edges;
    for (size_t cell = 0; cell < graph.size(); ++cell)
      if (graph[cell] != 0)
        edges.push_back(cellsText(graph[cell], "c" + std::to_string(cell) + " -> "));
    std::string name = "r" + std::to_string(numNames++);
    body += "  relation " + name + " = " + braced(edges) + ";\n";
    return name;
  }

  std::string goal(const Term &term) {
    std::vector<std::string> relations;
    relations.reserve(term.graphs.size());
    for (const Graph &graph : term.graphs)
      relations.push_back(relation(graph));
    if (term.kind == Term::Path || term.kind == Term::Cut)
      return (term.kind == Term::Path ? "path from " : "cut from ") + cellsText(term.sources) +
             " to " + cellsText(term.targets) + " via " + relations[0];
    std::vector<std::string> alternatives;
    alternatives.reserve(term.sets.size());
    for (Mask set : term.sets)
      alternatives.push_back(cellsText(set));
    for (const std::vector<Term> &part : term.parts)
      alternatives.push_back("(" + goal(part) + ")");
    if (term.kind == Term::Blocking)
      return "blocking " + alternatives[0];
    const bool needsAll = term.count == static_cast<int>(alternatives.size());
    std::string counted = "at least " + std::to_string(term.count) + " of " + braced(alternatives);
    if (term.kind == Term::Group)
      return "group touching " + (needsAll ? braced(alternatives) : counted) + " via " +
             relations[0];
    if (term.kind == Term::AtLeast && needsAll)
      return term.count == 2 ? alternatives[0] + " and " + alternatives[1]
                             : "each of " + braced(alternatives);
    if (term.kind == Term::AtLeast)
      return counted;
    for (const std::vector<Link> &pattern : term.patterns) {
      std::vector<std::string> links;
      links.reserve(pattern.size());
      for (const Link &link : pattern)
        links.push_back(relations[link.relation] + "(p" + std::to_string(link.from) + ", p" +
                        std::to_string(link.to) + ")");
      const std::string name = "s" + std::to_string(numNames++);
      shapes += "shape " + name + " " + braced(links) + "\n";
      alternatives.push_back("fixed " + name);
    }
    return "any of " + braced(alternatives);
  }

  std::string goal(const std::vector<Term> &terms) {
    std::string text;
    for (const Term &term : terms)
      text += (text.empty() ? "" : " or ") + goal(term);
    return text.empty() ? "any of {}" : text;
  }

  void statement(const std::string &start, const std::vector<Term> &terms) {
    const std::string text = goal(terms);
    body += "  " + start + " by " + text + ";\n";
  }
};

} // namespace

std::string textOf(Mask cells) { return cellsText(cells); }

std::string textOf(const std::vector<Term> &goal, std::string &relations) {
  TextWriter out{"", "", static_cast<int>(relations.size())};
  std::string text = out.goal(goal);
  relations += out.body;
  return text;
}

static std::string endingsOf(const Game &game, const Spelling &spelling, TextWriter &out,
                             const std::array<std::string, 2> &colors) {
  const auto &[his, hers] = colors;
  const std::string goal = out.goal(game.goals[0]);
  const std::string text =
      "  " + his + " wins by " +
      (spelling.hasGoalInCases ? "(" + goal + ") and (free c0 or taken c0)" : goal) + ";\n  ";
  if (!game.goals[1].empty())
    return text + hers + " wins by " + out.goal(game.goals[1]) + ";\n";
  // Only White can be a Breaker without a word.
  return text +
         std::array{spelling.isMirrored ? hers + " wins by blocking (" + goal + ");" : "",
                    hers + " wins when full;", his + " loses when full;",
                    hers + " wins when stuck; " + his + " loses when stuck;"}[spelling.ending] +
         "\n";
}

std::string textOf(const Game &game, const Spelling &spelling) {
  const std::array<std::string, 2> colors{spelling.isMirrored ? "white" : "black",
                                          spelling.isMirrored ? "black" : "white"};
  TextWriter out;
  const std::string endings = endingsOf(game, spelling, out, colors);
  out.body += endings;
  if (!game.dual.empty())
    out.statement("dual white", game.dual);
  out.body +=
      std::array{"", "  move m(x) when free x { take x; }\n",
                 "  move m(x) named \"p\" ++ x when not taken x { take x; }\n",
                 "  move m(x) when free x and own c0 { take { x, c0 }; }\n"
                 "  move n(x) named \"n\" when free x and (free c0 or other c0) { take x; }\n"}
          [spelling.moves];
  for (int player : {0, 1})
    out.body += "  " + colors[player] + " " + cellsText(game.stones[player]) + ";\n";
  if (game.firstMoves != 0)
    out.body += "  first move in " + cellsText(game.firstMoves) + ";\n";
  out.body += "  turns ";
  for (int player : game.schedule)
    out.body += colors[player] + ", ";
  std::vector<std::string> order;
  order.reserve(game.numCells);
  for (int cell = 0; cell < game.numCells; ++cell)
    order.push_back(std::to_string(spelling.order.empty() ? cell : spelling.order[cell]));
  return out.shapes + "game Random {\n  positions i for i in " + braced(order) +
         " named \"c\" ++ i;\n" + out.body + colors[0] + ", " + colors[1] + ";\n  depth " +
         std::to_string(game.schedule.size()) + ";\n}\n";
}

} // namespace tiny

// Lemmas and the steps of version 2 go to the page as they are. Other steps leave it to the checker
// to work out which of them answers which move, so the page gets the checker's findings: the plan.
#include "Certificate/Steps.h"
#include "Page/Data.h"
#include "Support/Try.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringExtras.h"

namespace gamec::page {
namespace {

using checking::Rule;
using checking::Steps;

StringRef ruleOf(const Steps &steps, uint32_t step) {
  return llvm::getToken(llvm::getToken(steps.lines[step]).second).first;
}

void writeNext(Json &json, ArrayRef<uint32_t> next) {
  if (!next.empty())
    writeCells(json, "next", next);
}

/// As a number in hexadecimal, with a bit for each cell.
std::string inHex(const llvm::SmallBitVector &cells) {
  std::string digits((cells.find_last() + 4) / 4, 0);
  for (unsigned cell : cells.set_bits())
    digits[digits.size() - 1 - cell / 4] |= 1 << cell % 4;
  for (char &digit : digits)
    digit = llvm::hexdigit(digit);
  return digits;
}

/// Writes a node for each check of a step, and equal nodes once. The last is the first move's.
class PlanWriter : public checking::Listener {
public:
  PlanWriter(Json &json, const Steps &steps) : json(json), steps(steps), frames(1) {}

private:
  struct Frame {
    std::vector<uint32_t> next;
    std::vector<std::string> covers;
    std::vector<std::pair<Cell, std::string>> dominated;
  };

  void enter() override { frames.emplace_back(); }
  void reuse(uint32_t step) override { frames.back().next.push_back(nodeOfStep.lookup(step)); }
  void cover(const Cells &moves) override {
    // The first step also serves for all moves that are not listed.
    frames.back().covers.push_back(frames.back().covers.empty() ? "" : inHex(moves));
  }
  void dominate(Cell better, const Cells &moves) override {
    frames.back().dominated.emplace_back(better, inHex(moves));
  }

  void leave(uint32_t step, const Cells &used,
             function_ref<std::vector<Cells>()> liveSets) override {
    std::string text;
    llvm::raw_string_ostream out(text);
    Json node(out);
    node.object([&] {
      node.attribute("rule", ruleOf(steps, step));
      node.attribute("uses", inHex(used));
      writeNext(node, frames.back().next);
      writeOperands(node, step, liveSets);
    });
    frames.pop_back();
    const auto [entry, isNew] = nodes.try_emplace(out.str(), nodes.size());
    if (isNew)
      json.rawValue(text);
    frames.back().next.push_back(nodeOfStep[step] = entry->second);
  }

  void writeOperands(Json &node, uint32_t step, function_ref<std::vector<Cells>()> liveSets) const {
    const Rule rule = steps.rules[step];
    if (rule == Rule::Potential)
      return node.attributeArray("sets", [&] {
        for (const Cells &set : liveSets())
          writeCells(node, set.set_bits());
      });
    if (rule != Rule::Answer && rule != Rule::Cover)
      return writeCells(node, "cells",
                        steps.cells[rule == Rule::Image ? steps.next[step].front() : step]);
    node.attribute("covers", frames.back().covers);
    if (!frames.back().dominated.empty())
      node.attributeArray("dominated", [&] {
        for (const auto &[better, moves] : frames.back().dominated)
          node.value({indexOf(better), moves});
      });
  }

  Json &json;
  const Steps &steps;
  std::vector<Frame> frames;
  llvm::StringMap<uint32_t> nodes;
  llvm::DenseMap<uint32_t, uint32_t> nodeOfStep;
};

void writeStep(Json &json, const Steps &steps, uint32_t step, bool namesMoves) {
  json.attribute("rule", ruleOf(steps, step));
  writeNext(json, steps.next[step]);
  if (!namesMoves)
    return writeCells(json, "cells", steps.cells[step]);
  json.attributeArray("moves", [&] {
    for (StringRef move : steps.moves[step])
      json.value(jsonText(move));
  });
}

} // namespace

Expected<size_t> writeProof(Json &json, const Question &question, const PageProof &proof) {
  const auto &[sources, certificate] = proof;
  GAMEC_TRY_VALUE(steps, checking::readSteps(sources, certificate, question));
  const bool namesMoves = certificate.version == "2";
  const bool isPlan = !namesMoves && !isLemma(steps.rules.back());
  json.attribute("prover",
                 numberOf(certificate.verdict == Verdict::Win ? Player::Black : Player::White));
  json.attribute("kind", isPlan ? "plan" : namesMoves ? "steps" : "lemmas");
  json.attributeBegin("steps");
  json.arrayBegin();
  PlanWriter plan(json, steps);
  Error error = checking::checkSteps(sources, certificate, question, steps, &plan);
  for (uint32_t step = 0; !isPlan && !error && step < steps.rules.size(); ++step)
    json.object([&] { writeStep(json, steps, step, namesMoves); });
  json.arrayEnd();
  json.attributeEnd();
  GAMEC_TRY(std::move(error));
  return steps.rules.size();
}

} // namespace gamec::page

#include "Prove/ProofGraph.h"

namespace gamec::searching {

/// No line of a certificate holds it.
static constexpr char mentionMark = '\n';

std::string ProofGraph::mention(uint32_t step) const { return mentionMark + std::to_string(step); }

uint32_t ProofGraph::append(StringRef rule) {
  bytes += rule.size();
  rules.push_back(rule);
  return rules.size() - 1;
}

uint32_t ProofGraph::addStep(StringRef rule) {
  const std::lock_guard<std::mutex> lock(mutex);
  return append(llvm::StringSaver(arena).save(rule));
}

uint32_t ProofGraph::addLeaf(StringRef rule) {
  const std::lock_guard<std::mutex> lock(mutex);
  const auto [entry, isNew] = leaves.try_emplace(rule, rules.size());
  return isNew ? append(entry->getKey()) : entry->second;
}

void ProofGraph::requireVersion(unsigned version) {
  const std::lock_guard<std::mutex> lock(mutex);
  text.requireVersion(version);
}

uint32_t ProofGraph::copy(uint32_t step, std::vector<uint32_t> &numbers) {
  if (numbers[step] != 0)
    return numbers[step];
  std::string line;
  for (StringRef rest = rules[step]; !rest.empty();) {
    const auto [words, after] = rest.split(mentionMark);
    line += words;
    rest = after;
    if (uint32_t named = 0; !rest.consumeInteger(10, named))
      line += text.mention(copy(named, numbers));
  }
  return numbers[step] = text.addStep(line);
}

std::optional<std::string> ProofGraph::finish(uint32_t root) {
  std::vector<uint32_t> numbers(rules.size());
  copy(root, numbers);
  return text.isFull() ? std::nullopt : std::optional(text.finish());
}

} // namespace gamec::searching

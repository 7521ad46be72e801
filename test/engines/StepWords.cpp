#include "StepWords.h"

#include "Prove/ProofText.h"

#include "llvm/ADT/StringExtras.h"

namespace gamec {

std::optional<size_t> stepIn(StringRef word) {
  size_t number = 0;
  return word.getAsInteger(10, number) ? std::nullopt : std::optional(number - 1);
}

std::vector<StepWords> stepsOf(StringRef certificate) {
  std::vector<StepWords> steps;
  SmallVector<StringRef> lines;
  llvm::SplitString(certificate.substr(certificate.find("\n1 ")), lines, "\n");
  for (StringRef line : ArrayRef<StringRef>(lines).drop_back()) {
    SmallVector<StringRef> words;
    line.split(words, ' ');
    steps.emplace_back(words.begin() + 1, words.end());
  }
  return steps;
}

void dropUnused(std::vector<StepWords> &steps) {
  std::vector<size_t> numbers(steps.size());
  for (size_t step = steps.size(); step-- > 0;) {
    if (step + 1 == steps.size() || steps[step].front() == "plane")
      numbers[step] = 1;
    for (const std::string &word : steps[step])
      if (numbers[step] != 0 && stepIn(word))
        numbers[*stepIn(word)] = 1;
  }
  std::vector<StepWords> used;
  for (size_t step = 0; step < steps.size(); ++step) {
    if (numbers[step] == 0)
      continue;
    for (std::string &word : used.emplace_back(std::move(steps[step])))
      if (stepIn(word))
        word = std::to_string(numbers[*stepIn(word)]);
    numbers[step] = used.size();
  }
  steps = std::move(used);
}

std::string certificateWith(ArrayRef<StepWords> steps, const PositionalGame &game,
                            Verdict verdict) {
  searching::ProofText text(game, {verdict, game.depth()});
  text.requireVersion(4);
  for (const StepWords &words : steps)
    text.addStep(llvm::join(words, " "));
  return text.finish();
}

} // namespace gamec

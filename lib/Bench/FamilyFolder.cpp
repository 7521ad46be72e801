#include "Bench/FamilyFolder.h"

#include "Bench/Campaign.h"
#include "Bench/Reports.h"
#include "Bench/Suite.h"
#include "Support/Diagnostic.h"
#include "Support/Output.h"
#include "Support/Try.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"

#include <fstream>

namespace gamec::bench {

constexpr StringRef familySuiteName = "suite.json";

Expected<FamilyFolder> FamilyFolder::claim(StringRef directory) {
  GAMEC_TRY(checkFolderName(directory));
  FamilyFolder folder(directory);
  if (!llvm::sys::fs::exists(directory)) {
    if (const std::error_code code = llvm::sys::fs::create_directories(directory))
      return makeError("cannot make '" + directory + "': " + code.message());
    folder.made.push_back(folder.directory);
  }
  GAMEC_TRY(folder.checkIsEmpty());
  return folder;
}

FamilyFolder::~FamilyFolder() {
  for (const std::string &path : llvm::reverse(made))
    llvm::sys::fs::remove(path);
}

std::string FamilyFolder::pathOf(StringRef name) const {
  return (StringRef(directory).rtrim('/') + "/" + name).str();
}

Error FamilyFolder::checkIsEmpty() const {
  std::error_code code;
  const llvm::sys::fs::directory_iterator first(directory, code);
  if (code)
    return makeError("cannot write a family into '" + directory + "': " + code.message());
  if (first != llvm::sys::fs::directory_iterator())
    return makeError("will not write a family into '" + directory + "': it is not empty",
                     {"choose a new folder"});
  return Error::success();
}

Error FamilyFolder::add(StringRef name, StringRef text) {
  GAMEC_TRY(writeFile(pathOf(name), text));
  made.push_back(pathOf(name));
  return Error::success();
}

static llvm::json::Value suiteOfPairs(ArrayRef<Pair> pairs, StringRef about,
                                      const Configuration &setup, Limits limits) {
  using llvm::json::Array;
  using llvm::json::Object;
  Array instances;
  for (const Pair &pair : pairs)
    for (const CertifiedInstance &half : pair.halves)
      instances.push_back(Object{{"files", half.file}, {"expect", nameOf(half.verdict)}});
  Array configurations;
  configurations.push_back(Object{{"encodings", setup.encoding},
                                  {"levels", setup.level},
                                  {"preprocessors", jsonText(setup.preprocessor)},
                                  {"solvers", jsonText(setup.solver)}});
  return Object{{"format", 1},
                {"about", jsonText(about)},
                {"instances", std::move(instances)},
                {"configurations", std::move(configurations)},
                {"time_limit", limits.seconds},
                {"cpu_clock", limits.usesCpuClock}};
}

Error FamilyFolder::write(ArrayRef<Pair> pairs, StringRef about, const Configuration &setup,
                          Limits limits) {
  // The search may have taken hours.
  GAMEC_TRY(checkIsEmpty());
  Table index({"verdict", "depth", "file", "certificate", "opening"});
  for (const Pair &pair : pairs) {
    for (const CertifiedInstance &half : pair.halves) {
      GAMEC_TRY(add(half.file, half.text));
      GAMEC_TRY(add(half.certificateFile, half.certificate));
      index.add({nameOf(half.verdict), static_cast<int64_t>(half.depth), half.file,
                 half.certificateFile, llvm::join(pair.opening, " ")});
    }
  }
  GAMEC_TRY(add("positions.csv", index.render(Table::Format::Csv)));
  GAMEC_TRY(writeJsonFile(pathOf(familySuiteName), suiteOfPairs(pairs, about, setup, limits)));
  made.clear();
  return Error::success();
}

/// A child's peak memory starts at ours, which the search has raised.
static void forgetPeakMemory() { std::ofstream("/proc/self/clear_refs") << "5"; }

Error FamilyFolder::grade(unsigned parallelism) const {
  const std::string suite = pathOf(familySuiteName);
  const std::string folder = pathOf("grades");
  GAMEC_TRY_VALUE(plan, loadSuite(suite, {}));
  GAMEC_TRY_VALUE(campaign, Campaign::start(folder, std::move(plan)));
  forgetPeakMemory();
  GAMEC_TRY(campaign.run(parallelism));
  GAMEC_TRY(campaign.printSummary());
  GAMEC_TRY_VALUE(records, campaign.records());
  GAMEC_TRY(checkVerdicts(records));
  if (campaign.numUnfinished() != 0)
    return makeError("the family is whole, but its grading has " + campaign.describeUnfinished(),
                     {"`gamec-bench run " + suite + " -o " + folder +
                      "` resumes, and `report --view=grades` shows the grades"});
  return writeFile(folder + "/grades.csv", tableOfGrades(records).render(Table::Format::Csv));
}

} // namespace gamec::bench

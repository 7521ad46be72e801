#include "Elaborate/Elaboration.h"
#include "Harness.h"
#include "Support/Try.h"
#include "Syntax/Ast.h"

using namespace gamec;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  return fuzzReader(data, size, [](Sources &sources, StringRef text) -> Error {
    // An import by path could open any file of the machine.
    if (text.contains("import")) {
      GAMEC_TRY_VALUE(file, ast::parse(sources, text));
      if (llvm::any_of(file.imports, [](StringRef name) { return name.front() == '"'; }))
        return Error::success();
    }
    return fuzzGame(elaborateQuestion(sources, text, {}));
  });
}

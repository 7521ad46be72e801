import os
import shutil
import sys

import lit.formats

config = globals()["config"]
lit_config = globals()["lit_config"]
lit_config.load_config(config, lit_config.params["site"])

config.name = "gamec"
config.test_format = lit.formats.ShTest(execute_external=True)
config.suffixes = [".test", ".game", ".pg", ".sgf", ".ir"]
config.excludes = ["Inputs", "node_modules", "unit"]
config.test_source_root = os.path.dirname(__file__)
config.test_exec_root = os.path.join(config.gamec_build, "test")

path = [os.path.join(config.gamec_build, "bin"), config.llvm_tools, os.environ["PATH"]]
config.environment["PATH"] = os.pathsep.join(path)
config.environment["PYTHONDONTWRITEBYTECODE"] = "1"

corpus = os.environ.get("GAMEC_CORPUS", os.path.join(config.gamec_source, "../shared/corpus"))
config.substitutions += [
    ("%antlr", config.antlr),
    ("%corpus", os.path.abspath(corpus)),
    ("%python", sys.executable),
    ("%decide", f"sh {config.test_source_root}/Compile/Inputs/decide.sh"),
    ("%verdicts", f"sh {config.test_source_root}/Compile/Inputs/verdicts.sh"),
    ("%root", config.gamec_source),
    ("%build", config.gamec_build),
]

# The corpus tests start thousands of processes, which takes minutes under the sanitizers.
if os.path.isdir(corpus) and not config.gamec_sanitize:
    config.available_features.add("corpus")
if config.gamec_sanitize:
    config.available_features.add("sanitizers")
if config.antlr_version in ["4.7", "4.8", "4.9"]:
    config.available_features.add("old-antlr")
for program in ["bloqqer", "caqe", "chromium", "node", "nvim", "quabs", "rareqs"]:
    if shutil.which(program):
        config.available_features.add(program)
peers = ["bloqqer", "caqe", "cqesto", "hqspre", "qfun", "qratpre+", "quabs", "qute", "rareqs"]
if any(shutil.which(program) for program in peers):
    config.available_features.add("peers")
if all(os.path.isdir(os.path.join(config.gamec_source, folder, "node_modules"))
       for folder in ["test", "tools/editors/vscode"]):
    config.available_features.add("node-packages")

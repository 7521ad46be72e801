// activate.js FOLDER runs an unpacked extension in a stand-in for VS Code, and prints the providers
// that it registers. The client library does so only for what the server has offered.
const Module = require("node:module");

/** Has every property, and can be called and extended. */
function anything(known = {}) {
  return new Proxy(class {}.bind(null), {
    get: (target, key) =>
      key in known
        ? known[key]
        : key === "prototype"
          ? Object.prototype
          : typeof key === "symbol" || key === "then"
            ? target[key]
            : anything(),
    apply: () => anything(),
    construct: () => anything(),
  });
}

const folder = process.argv[2];
const { main, contributes } = require(`${folder}/package.json`);
const settings = {
  get: (key, usual) => contributes.configuration.properties[`gamec.${key}`]?.default ?? usual,
};
const announcing = (_, name) => () => {
  console.log(name);
  return anything();
};
const vscode = anything({
  version: "1.82.0",
  env: { appName: "test", language: "en" },
  languages: new Proxy({}, { get: announcing }),
  window: anything({
    showWarningMessage: (text) => console.error(text),
    tabGroups: anything({ all: [] }),
  }),
  workspace: anything({
    getConfiguration: () => settings,
    workspaceFolders: undefined,
    rootPath: undefined,
    textDocuments: [],
    notebookDocuments: [],
  }),
});

const load = Module._load;
Module._load = (name, ...rest) => (name === "vscode" ? vscode : load(name, ...rest));
const extension = require(`${folder}/${main}`);
extension.activate().then(extension.deactivate);

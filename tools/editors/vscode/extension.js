const vscode = require("vscode");

let client;

async function start() {
  // Required here, so that a copy of this folder without its packages still highlights.
  const { LanguageClient } = require("vscode-languageclient/node");
  const settings = vscode.workspace.getConfiguration("gamec");
  const folders = settings.get("importFolders").flatMap((folder) => ["-I", folder]);
  client = new LanguageClient(
    "gamec",
    "gamec",
    { command: settings.get("path"), args: ["lsp", ...folders] },
    { documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "gamec" })) },
  );
  await client.start();
}

exports.activate = () =>
  start().catch((error) => {
    vscode.window.showWarningMessage(
      `Only highlighting works, as gamec lsp did not start: ${error.message ?? error}`,
    );
  });

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);

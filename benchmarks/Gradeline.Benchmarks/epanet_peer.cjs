// usage: node epanet_peer.cjs FOLDER FILE.inp. Prints the seconds of the second of two solutions by the epanet-js installed in FOLDER.
const fs = require("fs");
const path = require("path");
const { Project, Workspace } = require(require.resolve("epanet-js", { paths: [path.resolve(process.argv[2])] }));

async function main() {
  const workspace = new Workspace();
  await workspace.loadModule();
  workspace.writeFile("network.inp", fs.readFileSync(process.argv[3]));
  let seconds;
  for (let round = 0; round < 2; round++) {
    const project = new Project(workspace);
    project.open("network.inp", "network.rpt", "");
    project.setStatusReport(0);
    const start = performance.now();
    project.openH();
    project.initH(0);
    do project.runH();
    while (project.nextH() > 0);
    project.closeH();
    seconds = (performance.now() - start) / 1000;
    project.close();
  }
  console.log(seconds);
}

console.warn = () => {};
main();

// Compiles a Typst file to PDF, and prints the milliseconds that took without Node's own start.
const fs = require("fs"), path = require("path");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const source = process.argv[2], start = performance.now();
fs.writeFileSync(source + ".pdf", NodeCompiler.create({ workspace: path.dirname(source) }).pdf({ mainFilePath: source }));
console.log(performance.now() - start);

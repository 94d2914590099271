// `npm run families`: writes the generated part of the corpus.
import { join } from "node:path";
import { openReference } from "../../harness/implementation.js";
import { writeTextFile } from "../../support/text-file.js";
import { UsageError } from "../../support/usage-error.js";
import { FAMILY_FOLDER, generateFamilies } from "./generate.js";

try {
  const files = await generateFamilies(await openReference());
  for (const [name, text] of files) writeTextFile(join(FAMILY_FOLDER, name), text);
  console.log(`Wrote ${files.size} files to ${FAMILY_FOLDER}; now run: npm run index`);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`families: ${error.message}`);
  process.exitCode = 2;
}

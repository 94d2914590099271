// `node scripts/scoreboard/grade.js NAME [ARGUMENT...]` is `moonproof test` on one of the scoreboard's implementations.
import { findImplementation, grade } from "./implementations.js";

try {
  const [name = "", ...testArguments] = process.argv.slice(2);
  process.exitCode = grade(findImplementation(name), testArguments);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
